package org.pinfold.client.sdk;

import java.time.Duration;
import java.time.Instant;
import org.pinfold.mpin.G1;

/** The sum of both authorities' shares for a date, and the routes on which to use it. */
record Permit(int date, G1 point, Routes routes, Instant fetchedAt) {
  /** Well within the time for which a server takes yesterday's. A late proof costs an attempt. */
  private static final Duration TRUSTED_FOR = Duration.ofMinutes(5);

  boolean isStale(Instant now) {
    return Duration.between(fetchedAt, now).abs().compareTo(TRUSTED_FOR) > 0;
  }
}
