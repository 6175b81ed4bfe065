package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.pinfold.identity.Cid;
import org.pinfold.platform.Rows;
import org.pinfold.platform.http.Caller;

/**
 * An authority's record of each client secret share that it gave out. A server can write itself any
 * ticket, but it cannot keep the use of one out of here.
 */
@Stateless
public class Ledger {
  private static final Duration RETENTION = Duration.ofDays(365);

  /** One row for each address, so that a ticket sent again and again cannot fill the disk. */
  private static final String RECORD =
      """
      insert into issued_client_secret as i
        (server_cid, set_name, project, identity, address, fetches, fetched_at, expires_at)
      values (:server, :set, :project, :identity, :address, 1, :now, :expires)
      on conflict (server_cid, set_name, project, identity, address) do update
        set fetches = i.fetches + 1, fetched_at = :now, expires_at = :expires""";

  /** {@code fetchedAt} is the latest of the fetches, in Unix seconds. */
  public record Entry(
      long id,
      String set,
      String projectId,
      String identity,
      String address,
      int fetches,
      long fetchedAt) {}

  @PersistenceContext EntityManager em;
  @Inject Caller caller;
  @Inject Clock clock;

  public void record(Customer server, Wanted.ClientSecret wanted) {
    Instant now = clock.instant();
    em.createNativeQuery(RECORD)
        .setParameter("server", server.name())
        .setParameter("set", wanted.share().set())
        .setParameter("project", wanted.share().projectId())
        .setParameter("identity", wanted.identity())
        .setParameter("address", caller.network())
        .setParameter("now", now)
        .setParameter("expires", now.plus(RETENTION))
        .executeUpdate();
  }

  public boolean has(Customer server, Wanted.ClientSecret wanted) {
    return !em.createNativeQuery(
            """
            select 1 from issued_client_secret
            where server_cid = :server and set_name = :set and project = :project and identity = :identity""")
        .setParameter("server", server.name())
        .setParameter("set", wanted.share().set())
        .setParameter("project", wanted.share().projectId())
        .setParameter("identity", wanted.identity())
        .getResultList()
        .isEmpty();
  }

  public List<Entry> of(Cid server, long after, int most) {
    return Rows.all(
            Object[].class,
            em.createNativeQuery(
                    """
                    select id, set_name, project, identity, address, fetches,
                      cast(extract(epoch from fetched_at) as bigint)
                    from issued_client_secret where server_cid = :server and id > :after order by id""")
                .setParameter("server", server.toString())
                .setParameter("after", after)
                .setMaxResults(most))
        .stream()
        .map(
            row ->
                new Entry(
                    (Long) row[0],
                    (String) row[1],
                    (String) row[2],
                    (String) row[3],
                    (String) row[4],
                    (Integer) row[5],
                    (Long) row[6]))
        .toList();
  }
}
