package org.pinfold.audit;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import org.pinfold.platform.audit.AuditEvent;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.persistence.JoinsTransaction;

/** Writes each {@link AuditEvent} to the log, in the transaction that it happens in. */
@JoinsTransaction
public class AuditWriter {
  private static final int MOST_DAYS = 36_500;

  @PersistenceContext EntityManager em;
  @Inject ServerSettings settings;
  @Inject Caller caller;
  @Inject CurrentActor actor;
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

  void record(@Observes AuditEvent event) {
    em.persist(new AuditEntry(event, actor.name(), caller.address(), clock.instant(), retention));
  }
}
