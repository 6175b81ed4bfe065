package org.pinfold.admin;

import org.jspecify.annotations.Nullable;
import org.pinfold.audit.AuditEntry;
import org.pinfold.platform.Fields;

/** An audit entry as administrators see it. {@code at} is in Unix seconds. */
public record EntryView(
    long id,
    long at,
    String kind,
    @Nullable String actor,
    @Nullable String userId,
    @Nullable String deviceName,
    @Nullable String detail,
    @Nullable String address,
    @Nullable String requesterAddress) {
  static EntryView of(AuditEntry entry) {
    return new EntryView(
        entry.id(),
        entry.occurredAt().getEpochSecond(),
        Fields.spelling(entry.kind()),
        entry.actor(),
        entry.userId(),
        entry.deviceName(),
        entry.detail(),
        entry.address(),
        entry.requesterAddress());
  }
}
