package org.pinfold.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import org.pinfold.platform.Background;
import org.pinfold.platform.Boot;

/** Keeps {@link Tallies} up to date. */
@ApplicationScoped
public class Tallying {
  @Inject Tallies tallies;
  @Inject Background background;

  void onStart(@Observes Boot.Starting starting) {
    background.every(Duration.ofMinutes(1), "Counting the audit log", tallies::countFinishedHours);
  }
}
