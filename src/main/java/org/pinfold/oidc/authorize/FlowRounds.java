package org.pinfold.oidc.authorize;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.authentication.Authentications;
import org.pinfold.authentication.Outcome;
import org.pinfold.directory.Dialect;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.AccessNumbers;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.HandoffRules;
import org.pinfold.handoff.Handoffs;
import org.pinfold.handoff.push.Pushes;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Starts the rounds of a sign-in page's handoff, and lets that page alone follow them. */
@Stateless
public class FlowRounds {
  /** How the phone is to reach a round. Every round has an access ID, and so a QR code. */
  public enum Way {
    ID,
    NUMBER,
    PUSH
  }

  public record Round(
      String accessId,
      long ttlSeconds,
      @Nullable String qrURL,
      @Nullable String accessNumber,
      @Nullable Integer matchNumber) {}

  public record Status(String status, @Nullable String userId, long ttlSeconds) {}

  @Inject SignInFlows flows;
  @Inject Handoffs handoffs;
  @Inject AccessNumbers numbers;
  @Inject Pushes pushes;
  @Inject HandoffRules rules;
  @Inject Authentications authentications;
  @Inject Clock clock;

  /** Ends the last round, with its access ID, access number and push. */
  public Round start(Project project, UUID flowId, Way way, String userId) {
    Waiting waiting = flows.lock(project, flowId).orElseThrow(FlowRounds::gone);
    Handoff handoff = waiting.handoff();
    if (waiting.flow().isFinished() || handoff.completion().isPresent()) {
      throw new Refusal(
          Fault.HANDOFF_COMPLETED, "This sign-in is complete. Go on to its continue URL.");
    }
    if (!flows.isOpenHere(waiting)) {
      throw gone();
    }
    Bearer accessId = handoffs.renew(handoff);
    String number = way == Way.NUMBER ? numbers.issue(project, handoff).digits() : null;
    if (way == Way.PUSH) {
      pushes.send(project, handoff, UserId.parse(project, userId));
    }
    return new Round(
        accessId.value(),
        secondsLeft(handoff),
        rules.objectionToOtherDevices(project, handoff.ask()).isEmpty()
            ? handoffs.qrUrl(project, handoff)
            : null,
        number,
        handoff.matchNumber().orElse(null));
  }

  /** Two reads by primary key and no lock, since the page asks twice a second. */
  public Status status(Project project, UUID flowId) {
    requireOpenHere(project, flowId);
    Handoff handoff = handoffs.find(flowId).orElseThrow(FlowRounds::gone);
    return new Status(
        handoff.progress(clock.instant()).status(),
        handoff.phoneUser().map(UserId::text).orElse(null),
        secondsLeft(handoff));
  }

  /**
   * Fetches the verdict for the page's own PIN pad. Only one browser has both the flow's cookie and
   * the authOTT, which is the proof that a project without cross-device sign-in asks for.
   */
  public Outcome authenticate(Project project, UUID flowId, Bearer ott) {
    requireOpenHere(project, flowId);
    Outcome outcome =
        authentications.finish(
            project, new Authentications.Request(ott, Dialect.TRUST, false, false, flowId));
    if (outcome instanceof Outcome.HandedOff) {
      flows.changeSecret(project, flowId);
    }
    return outcome;
  }

  private void requireOpenHere(Project project, UUID flowId) {
    if (!flows.isOpenHere(project, flowId)) {
      throw gone();
    }
  }

  private long secondsLeft(Handoff handoff) {
    long millis = Duration.between(clock.instant(), handoff.openUntil()).toMillis();
    return Math.max(0, (millis + 999) / 1000);
  }

  private static Refusal gone() {
    return new Refusal(
        Fault.NOT_FOUND,
        "This sign-in has expired, or was started in another browser. Start it again.");
  }
}
