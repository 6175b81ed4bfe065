package org.pinfold.authentication;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import org.pinfold.directory.Devices;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.HandoffPolicy;
import org.pinfold.handoff.HandoffResults;
import org.pinfold.handoff.HandoffStatus;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Tells the holder of a webOTT how its handoff stands, and hands over the result. */
@Stateless
public class HandoffReports {
  /** {@code jwt} comes once, with the first report after a sign-in. */
  public record Report(
      HandoffStatus progress,
      Optional<UserId> userId,
      Optional<String> signature,
      Optional<Bearer> jwt) {
    static final Report EXPIRED =
        new Report(HandoffStatus.EXPIRED, Optional.empty(), Optional.empty(), Optional.empty());
  }

  @Inject HandoffResults results;
  @Inject HandoffPolicy policy;
  @Inject Devices devices;
  @Inject DeviceTokens tokens;
  @Inject Clock clock;

  public Report of(Project project, Bearer webOtt) {
    HandoffResults.Polled polled = results.poll(project, webOtt).orElse(null);
    if (polled == null) {
      return Report.EXPIRED;
    }
    Handoff handoff = polled.handoff();
    HandoffStatus progress = handoff.status(clock.instant());
    if (progress != HandoffStatus.AUTHENTICATED) {
      Optional<UserId> userId =
          handoff
              .phoneUser()
              .filter(
                  named ->
                      progress == HandoffStatus.SIGNED || !policy.needsConsent(project, handoff));
      return new Report(progress, userId, polled.signature(), Optional.empty());
    }
    return handoff
        .completion()
        .filter(completion -> completion.isFresh(clock.instant()))
        .flatMap(completion -> devices.find(completion.deviceId()))
        .filter(device -> !device.isRevoked())
        .map(
            device ->
                new Report(
                    progress,
                    handoff.phoneUser(),
                    Optional.empty(),
                    results.collect(handoff)
                        ? Optional.of(tokens.issueFor(project, device, handoff))
                        : Optional.empty()))
        .orElse(Report.EXPIRED);
  }
}
