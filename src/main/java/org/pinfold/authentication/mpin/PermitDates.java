package org.pinfold.authentication.mpin;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.pinfold.authority.AuthorityRequest;

/** Which day's time permit a proof may be made with. The proof itself does not say. */
final class PermitDates {
  /** For a person who fetched the permit before midnight and types the PIN after it. */
  private static final Duration GRACE = Duration.ofMinutes(15);

  /** For a permit from a node whose clock is ahead. */
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

  private PermitDates() {}

  /** One date, and around midnight UTC two. */
  static List<Integer> at(Instant time) {
    return Stream.of(time.minus(GRACE), time.plus(CLOCK_SKEW))
        .map(AuthorityRequest.TimePermit::dateOf)
        .distinct()
        .toList();
  }
}
