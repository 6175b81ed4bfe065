package org.pinfold.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import org.pinfold.platform.lifecycle.BackgroundTasks;
import org.pinfold.platform.lifecycle.Boot;

/** Keeps {@link AuditCounts} up to date. */
@ApplicationScoped
public class AuditCountJob {
  @Inject AuditCounts counts;
  @Inject BackgroundTasks background;

  void onStart(@Observes Boot.Starting starting) {
    background.runEvery(
        Duration.ofMinutes(1), "Counting the audit log", counts::countFinishedHours);
  }
}
