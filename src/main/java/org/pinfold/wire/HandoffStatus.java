package org.pinfold.wire;

import org.jspecify.annotations.Nullable;
import org.pinfold.authentication.HandoffReports;
import org.pinfold.directory.UserId;
import org.pinfold.platform.secret.Bearer;

/** The answer to a waiting browser's poll, which is the same in both dialects. */
public record HandoffStatus(
    String status, @Nullable String userId, String signature, @Nullable String jwt) {
  public static HandoffStatus of(HandoffReports.Report report) {
    return new HandoffStatus(
        report.progress().status(),
        report.userId().map(UserId::text).orElse(null),
        report.signature().orElse(""),
        report.jwt().map(Bearer::value).orElse(null));
  }
}
