package org.pinfold.audit;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.pinfold.directory.User;
import org.pinfold.platform.Boot;
import org.pinfold.platform.Occurrence;
import org.pinfold.platform.Settings;
import org.pinfold.platform.http.Caller;

/** Writes each {@link Occurrence} in the transaction that it happens in. */
@Stateless
public class AuditLog {
  @PersistenceContext EntityManager em;
  @Inject Settings settings;
  @Inject Caller caller;
  @Inject Clock clock;

  /** Reads the setting now, so that a wrong one stops the start and not a sign-in. */
  public void onStart(@Observes Boot.Starting starting) {
    retention();
  }

  public void record(@Observes Occurrence occurrence) {
    em.persist(new AuditEntry(occurrence, caller.address(), clock.instant(), retention()));
  }

  public List<AuditEntry> latest(User user, Occurrence.Kind kind, int most) {
    return em.createQuery(
            "select e from AuditEntry e where e.projectId = :project and e.userId = :user and e.kind = :kind order by e.id desc",
            AuditEntry.class)
        .setParameter("project", user.projectId())
        .setParameter("user", user.userId().text())
        .setParameter("kind", kind)
        .setMaxResults(most)
        .getResultList();
  }

  private Duration retention() {
    return Duration.ofDays(
        Math.min(settings.environment().positiveNumber("PINFOLD_AUDIT_DAYS", 365), 36_500));
  }
}
