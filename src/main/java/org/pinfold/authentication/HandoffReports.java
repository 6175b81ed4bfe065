package org.pinfold.authentication;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import org.pinfold.directory.Devices;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.HandoffRules;
import org.pinfold.handoff.Pickups;
import org.pinfold.handoff.Progress;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Tells the holder of a webOTT how its handoff stands, and hands over the result. */
@Stateless
public class HandoffReports {
  /** {@code jwt} comes once, with the first report after a sign-in. */
  public record Report(
      Progress progress,
      Optional<UserId> userId,
      Optional<String> signature,
      Optional<Bearer> jwt) {
    static final Report EXPIRED =
        new Report(Progress.EXPIRED, Optional.empty(), Optional.empty(), Optional.empty());
  }

  @Inject Pickups pickups;
  @Inject HandoffRules rules;
  @Inject Devices devices;
  @Inject DeviceTokens tokens;
  @Inject Clock clock;

  public Report of(Project project, Bearer webOtt) {
    Pickups.Watched watched = pickups.watch(project, webOtt).orElse(null);
    if (watched == null) {
      return Report.EXPIRED;
    }
    Handoff handoff = watched.handoff();
    Progress progress = handoff.progress(clock.instant());
    if (progress != Progress.AUTHENTICATED) {
      Optional<UserId> userId =
          handoff
              .phoneUser()
              .filter(
                  named -> progress == Progress.SIGNED || !rules.needsConsent(project, handoff));
      return new Report(progress, userId, watched.signature(), Optional.empty());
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
                    pickups.collect(handoff)
                        ? Optional.of(tokens.issueFor(project, device, handoff))
                        : Optional.empty()))
        .orElse(Report.EXPIRED);
  }
}
