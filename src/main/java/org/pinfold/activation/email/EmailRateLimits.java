package org.pinfold.activation.email;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.pinfold.activation.Verification;
import org.pinfold.activation.Verifications;
import org.pinfold.directory.UserId;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.text.TimeFormat;
import org.pinfold.project.Project;
import org.pinfold.project.settings.EnrolmentSettings.MailProof;

/**
 * Limits verification mails, so that a stranger can neither flood a mailbox nor use up the mail of
 * its owner. Mails for a classic app are counted apart, since they are of no use to anyone else.
 */
@JoinsTransaction
public class EmailRateLimits {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final RateLimit BY_CALLER = new RateLimit("mails by a caller", 200, HOUR);

  // To one address from one network.
  private static final RateLimit BACKOFF = new RateLimit("mail backoff", 1, Duration.ofSeconds(30));
  private static final RateLimit BY_NETWORK = new RateLimit("mails from a network", 10, HOUR);

  // To one address from anywhere. Once that is spent, each site still has a reserve of its own.
  private static final RateLimit BY_ADDRESS = new RateLimit("mails to an address", 10, HOUR);
  private static final RateLimit RESERVE = new RateLimit("reserve mails", 2, HOUR);

  /** A mail that may go out, and when the next one may be asked for. */
  record Granted(Instant backoff, boolean fromReserve) {}

  @Inject RateLimits limits;
  @Inject Caller caller;
  @Inject Clock clock;

  /** A refusal names the proof that this request would get: what was sent would tell who exists. */
  Granted take(Project project, UserId userId, boolean forApp, MailProof proof) {
    limits.require(
        BY_CALLER,
        "Too many mails were asked for from your network.",
        project.id(),
        caller.network());
    Instant backoff = require(BACKOFF, proof, project.id(), userId, forApp, caller.network());
    require(BY_NETWORK, proof, project.id(), userId, forApp, caller.network());
    boolean fromReserve = !limits.take(BY_ADDRESS, project.id(), userId, forApp).allowed();
    if (fromReserve) {
      require(RESERVE, MailProof.LINK, project.id(), userId, forApp, caller.site());
    }
    return new Granted(backoff, fromReserve);
  }

  /** Someone who has used their mail need not wait for the next. */
  void onUsed(@Observes Verifications.Used used) {
    Verification verification = used.verification();
    if (verification.kind() != Verification.Kind.QUICK_CODE) {
      limits.refund(
          BACKOFF,
          used.project().id(),
          used.userId(),
          verification.isForApp(),
          verification.network());
    }
  }

  private Instant require(RateLimit limit, MailProof proof, Object... subject) {
    RateLimits.Usage use = limits.take(limit, subject);
    if (!use.allowed()) {
      Duration wait = Duration.between(clock.instant(), use.windowEnd());
      throw new Refusal(
              ErrorCode.REQUEST_BACKOFF,
              "A %s was asked for from your network a moment ago. If that was you, look for it in your email, or ask again in %s."
                  .formatted(Fields.jsonName(proof), TimeFormat.of(wait)))
          .with("method", Fields.jsonName(proof))
          .with("backoff", use.windowEnd().getEpochSecond())
          .retryAfter(wait);
    }
    return use.windowEnd();
  }
}
