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
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.persistence.NativeSql;

/**
 * An authority's record of each client secret share that it gave out. A server can write itself any
 * ticket, but it cannot keep the use of one out of here.
 */
@Stateless
public class IssuedShares {
  private static final Duration RETENTION = Duration.ofDays(365);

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

  @NativeSql("Fetches at once must all be counted, in one row")
  public void record(ShareOwner server, AuthorityRequest.ClientSecret request) {
    Instant now = clock.instant();
    em.createNativeQuery(IssuedShare.RECORD)
        .setParameter("server", server.name())
        .setParameter("set", request.share().set())
        .setParameter("project", request.share().projectId())
        .setParameter("identity", request.identity())
        .setParameter("address", caller.network())
        .setParameter("now", now)
        .setParameter("expires", now.plus(RETENTION))
        .executeUpdate();
  }

  public boolean has(ShareOwner server, AuthorityRequest.ClientSecret request) {
    return !em.createQuery(
            """
            select s.id from IssuedShare s where s.serverCid = :server and s.setName = :set
              and s.project = :project and s.identity = :identity""",
            Long.class)
        .setParameter("server", server.name())
        .setParameter("set", request.share().set())
        .setParameter("project", request.share().projectId())
        .setParameter("identity", request.identity())
        .getResultList()
        .isEmpty();
  }

  public List<Entry> of(Cid server, long after, int limit) {
    return em
        .createQuery(
            "select s from IssuedShare s where s.serverCid = :server and s.id > :after order by s.id",
            IssuedShare.class)
        .setParameter("server", server.toString())
        .setParameter("after", after)
        .setMaxResults(limit)
        .getResultList()
        .stream()
        .map(IssuedShare::entry)
        .toList();
  }
}
