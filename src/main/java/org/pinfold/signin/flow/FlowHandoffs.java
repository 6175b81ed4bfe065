package org.pinfold.signin.flow;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.AccessNumbers;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.HandoffPolicy;
import org.pinfold.handoff.Handoffs;
import org.pinfold.handoff.push.Pushes;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Starts the rounds of a sign-in page's handoff, and lets that page alone follow them. */
@Stateless
public class FlowHandoffs {
  /** How the phone is to reach a round. Every round has an access ID, and so a QR code. */
  public enum Method {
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
  @Inject HandoffPolicy policy;

  @Inject Clock clock;

  /** Ends the last round, with its access ID, access number and push. */
  public Round start(
      Project project, BrowserState browser, UUID flowId, Method method, String userId) {
    LockedFlow locked = flows.lock(project, flowId).orElseThrow(SignInFlows::notOpen);
    Handoff handoff = locked.handoff();
    if (locked.flow().isFinished() || handoff.completion().isPresent()) {
      throw new Refusal(
          ErrorCode.HANDOFF_COMPLETED, "This sign-in is complete. Go on to its continue URL.");
    }
    if (!locked.flow().isOpenIn(browser)) {
      throw SignInFlows.notOpen();
    }
    Bearer accessId = handoffs.renew(handoff);
    String number = method == Method.NUMBER ? numbers.issue(project, handoff).digits() : null;
    if (method == Method.PUSH) {
      pushes.send(project, handoff, UserId.parse(project, userId));
    }
    return new Round(
        accessId.value(),
        secondsLeft(handoff),
        policy.crossDeviceRefusal(project, handoff.request()).isEmpty()
            ? handoffs.qrUrl(project, handoff)
            : null,
        number,
        handoff.matchNumber().orElse(null));
  }

  /** Two reads by primary key and no lock, since the page asks twice a second. */
  public Status status(Project project, BrowserState browser, UUID flowId) {
    flows.requireOpenIn(project, browser, flowId);
    Handoff handoff = handoffs.find(flowId).orElseThrow(SignInFlows::notOpen);
    return new Status(
        handoff.status(clock.instant()).wireName(),
        handoff.phoneUser().map(UserId::text).orElse(null),
        secondsLeft(handoff));
  }

  private long secondsLeft(Handoff handoff) {
    long millis = Duration.between(clock.instant(), handoff.openUntil()).toMillis();
    return Math.max(0, (millis + 999) / 1000);
  }
}
