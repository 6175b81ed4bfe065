package org.pinfold.audit;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import org.pinfold.platform.Boot;
import org.pinfold.platform.JoinsTransaction;
import org.pinfold.platform.Occurrence;
import org.pinfold.platform.Settings;
import org.pinfold.platform.http.Caller;

/** Writes each {@link Occurrence} to the log, in the transaction that it happens in. */
@JoinsTransaction
public class AuditTrail {
  private static final int MOST_DAYS = 36_500;

  @PersistenceContext EntityManager em;
  @Inject Settings settings;
  @Inject Caller caller;
  @Inject Actor actor;
  @Inject Clock clock;

  private Duration retention;

  @PostConstruct
  void configure() {
    retention =
        Duration.ofDays(
            Math.min(settings.environment().positiveNumber("PINFOLD_AUDIT_DAYS", 365), MOST_DAYS));
  }

  /** Creating this bean checks the setting. */
  void onStart(@Observes Boot.Starting starting) {}

  void record(@Observes Occurrence occurrence) {
    em.persist(
        new AuditEntry(occurrence, actor.name(), caller.address(), clock.instant(), retention));
  }
}
