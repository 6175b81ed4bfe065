package org.pinfold.audit;

import static java.util.stream.Collectors.joining;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.pinfold.platform.audit.AuditEvent;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.project.Project;

/** Counts the audit log by the hour. Hours that are over are counted once and kept. */
@Stateless
@NativeSql("Nodes may count the same hour at once, and a chart must not read millions of entries")
public class AuditCounts {
  public static final int DAYS = 90;

  /** Longer than a transaction may take, so that no entry arrives for an hour that is counted. */
  private static final Duration GRACE_PERIOD = Duration.ofMinutes(10);

  /** What happened in project p since its last counted hour, from :from until before :to. */
  private static final String UNCOUNTED =
      """
      select date_trunc('hour', occurred_at, 'UTC') as hour, kind, count(*) as entries from audit_entry
      where project_id = p.id and kind = any (string_to_array(:kinds, ',')) and occurred_at < :to
        and occurred_at >= greatest(:from, (select max(hour) + interval '1 hour' from audit_tally where project_id = p.id))
      group by 1, 2""";

  private static final String KINDS =
      AuditFilter.ALL_KINDS.stream().map(Enum::name).collect(joining(","));

  /** How often something happened in the hour that begins at {@code hour}. */
  public record HourlyCount(Instant hour, AuditEvent.Kind kind, long entries) {}

  @PersistenceContext EntityManager em;
  @Inject Clock clock;

  public List<HourlyCount> since(Project project, Instant from) {
    countFinishedHours(project.id());
    Query query =
        em.createNativeQuery(
                """
            select cast(extract(epoch from hour) as bigint), kind, entries from project p, lateral (
              select hour, kind, entries from audit_tally where project_id = p.id and hour >= :from
              union all %s) t
            where p.id = :project"""
                    .formatted(UNCOUNTED))
            .setParameter("project", project.id())
            .setParameter("kinds", KINDS)
            .setParameter("from", from)
            .setParameter("to", clock.instant().plus(GRACE_PERIOD));
    return Rows.all(Object[].class, query).stream()
        .map(
            row ->
                new HourlyCount(
                    Instant.ofEpochSecond((Long) row[0]),
                    AuditEvent.Kind.valueOf((String) row[1]),
                    (Long) row[2]))
        .toList();
  }

  /** For all projects, so that no chart has many hours to catch up on. */
  public void countFinishedHours() {
    countFinishedHours("%");
  }

  private void countFinishedHours(String projectsLike) {
    Instant to = clock.instant().minus(GRACE_PERIOD).truncatedTo(ChronoUnit.HOURS);
    // Nodes that count at once arrive at the same numbers.
    em.createNativeQuery(
            """
            insert into audit_tally select p.id, t.*, t.hour + interval '%d days' from project p, lateral (%s) t
            where p.id like :projects on conflict do nothing"""
                .formatted(DAYS + 2, UNCOUNTED))
        .setParameter("kinds", KINDS)
        .setParameter("from", to.minus(Duration.ofDays(DAYS + 1)))
        .setParameter("to", to)
        .setParameter("projects", projectsLike)
        .executeUpdate();
  }
}
