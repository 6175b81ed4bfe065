package org.pinfold.activation;

import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.pinfold.directory.UserId;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.project.Project;

/**
 * Counts guesses at six-digit codes, under the lock of {@link Verifications#lockUser}.
 *
 * <p>A stranger can have new codes mailed, so those guesses are limited by user, and a link takes
 * the code's place once they are spent. Only the user can make a QuickCode, so each has guesses of
 * its own, and none is spent while no code is open.
 */
@JoinsTransaction
public class CodeGuesses {
  // These hold a guesser to 30 in a million a day.
  private static final List<RateLimit> MAILED =
      List.of(
          new RateLimit("code guesses an hour", 10, Duration.ofHours(1)),
          new RateLimit("code guesses a day", 30, Duration.ofDays(1)));

  private static final int BY_ONE_CALLER = 5;
  private static final int BY_OTHER_NETWORKS = 20;
  private static final RateLimit QUICK =
      new RateLimit("guesses at a QuickCode", BY_ONE_CALLER, Verifications.QUICK_CODE_LIFETIME);

  @Inject RateLimits limits;
  @Inject Caller caller;
  @Inject Clock clock;

  /** Takes a guess at that QuickCode if there is one. The network that made it keeps its own. */
  boolean takeAtQuickCode(Verification quickCode) {
    return quickCode.network().equals(caller.network())
        ? limits.take(QUICK, quickCode.id()).allowed()
        : limits.take(QUICK, quickCode.id(), caller.site()).allowed()
            && quickCode.takeGuess(BY_OTHER_NETWORKS);
  }

  boolean takeAtMailedCode(Verification code) {
    return code.takeGuess(BY_ONE_CALLER);
  }

  /** Takes one of the user's guesses at mailed codes, or says why there is none. */
  Optional<Refusal> takeForMail(Project project, UserId userId) {
    for (RateLimit limit : MAILED) {
      RateLimits.Usage use = limits.take(limit, project.id(), userId);
      if (!use.allowed()) {
        return Optional.of(
            new Refusal(
                    ErrorCode.TOO_MANY_REQUESTS,
                    "Too many wrong codes were tried. Ask for a new mail, which will hold a link.")
                .retryAfter(Duration.between(clock.instant(), use.windowEnd())));
      }
    }
    return Optional.empty();
  }

  void refundForMail(Project project, UserId userId) {
    MAILED.forEach(limit -> limits.refund(limit, project.id(), userId));
  }

  public boolean areLeftForMail(Project project, UserId userId) {
    boolean left = true;
    for (RateLimit limit : MAILED) {
      left &= limits.take(limit, project.id(), userId).allowed();
    }
    refundForMail(project, userId);
    return left;
  }
}
