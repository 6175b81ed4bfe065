package org.pinfold.audit;

import static java.util.stream.Collectors.joining;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.pinfold.directory.User;
import org.pinfold.platform.Occurrence;
import org.pinfold.platform.Select;
import org.pinfold.project.Project;

/** Reads what {@link AuditTrail} wrote, and forgets those who are erased. */
@Stateless
public class AuditLog {
  private static final String NEWEST_FIRST = " order by occurred_at desc, id desc limit :most";

  @PersistenceContext EntityManager em;

  public List<AuditEntry> latest(User user, Occurrence.Kind kind, int most) {
    return find(AuditFilter.about(user, List.of(kind)), 0, most);
  }

  /**
   * Newest first, from the entry that follows the one with ID {@code after}, or from the top for 0.
   */
  public List<AuditEntry> find(AuditFilter filter, long after, int most) {
    Select select =
        new Select("select * from audit_entry where project_id = :project")
            .with("project", filter.projectId())
            .with("most", most)
            .with("kinds", filter.kinds().stream().map(Enum::name).collect(joining(",")))
            .and("user_id = :user", "user", filter.userId() == null ? null : filter.userId().text())
            .and("actor = :actor", "actor", filter.actor())
            .and("occurred_at >= :from", "from", filter.from())
            .and("occurred_at < :to", "to", filter.to())
            .and(
                "(occurred_at, id) < ((select occurred_at from audit_entry where id = :after), :after)",
                "after",
                after == 0 ? null : after);
    String sql =
        filter.userId() != null || filter.actor() != null
            ? "%s and kind = any (string_to_array(:kinds, ','))"
            : "select e.* from unnest(string_to_array(:kinds, ',')) wanted, lateral (%s and kind = wanted"
                + NEWEST_FIRST
                + ") e";
    return select.within(sql + NEWEST_FIRST).list(em, AuditEntry.class);
  }

  /** Leaves of a user's entries only that something happened, and which administrator did it. */
  public void forget(User user) {
    em.createNativeQuery(
            """
            update audit_entry set user_id = null, device_name = null, detail = null, requester_address = null,
              address = case when actor is not null then address end
            where project_id = :project and user_id = :user""")
        .setParameter("project", user.projectId())
        .setParameter("user", user.userId().text())
        .executeUpdate();
  }

  public void forget(Project project) {
    em.createNativeQuery("delete from audit_entry where project_id = :project")
        .setParameter("project", project.id())
        .executeUpdate();
  }
}
