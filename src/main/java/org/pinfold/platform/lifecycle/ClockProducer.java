package org.pinfold.platform.lifecycle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.ZoneOffset;

/** Supplies the one source of time. */
@ApplicationScoped
public class ClockProducer {
  /** Ticks in milliseconds, so that an instant comes back from the database as it went in. */
  @Produces
  static Clock clock() {
    return Clock.tickMillis(ZoneOffset.UTC);
  }
}
