package org.pinfold.platform.expiry;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import org.pinfold.platform.persistence.NativeSql;

/** Deletes rows whose {@code expires_at} has passed, in every table that has such a column. */
@Stateless
@NativeSql("Finds its tables in the catalogue, and skips rows that requests have locked")
public class ExpiredRows {
  static final int BATCH = 2000;

  @PersistenceContext EntityManager em;
  @Inject Clock clock;

  public List<String> tables() {
    List<?> names =
        em.createNativeQuery(
                """
        select quote_ident(table_name) from information_schema.columns
        where table_schema = current_schema() and column_name = 'expires_at'""")
            .getResultList();
    return names.stream().map(Object::toString).toList();
  }

  /** Skips locked rows, so that it waits neither for a request nor for another node's sweep. */
  public int deleteBatch(String table) {
    return em.createNativeQuery(
            """
        delete from %1$s where ctid = any (array(
          select ctid from %1$s where expires_at < :now limit %2$d for update skip locked))"""
                .formatted(table, BATCH))
        .setParameter("now", clock.instant())
        .executeUpdate();
  }
}
