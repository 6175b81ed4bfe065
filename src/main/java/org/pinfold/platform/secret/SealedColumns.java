package org.pinfold.platform.secret;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.util.List;
import java.util.Optional;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.persistence.Rows;

/** Every column that holds sealed values, in whichever feature's table. */
@Stateless
@NativeSql("Finds its columns in the catalogue, and skips rows that requests have locked")
public class SealedColumns {
  static final int BATCH = 200;

  /** Both names are quoted for SQL. */
  public record Column(String table, String name) {
    private String older() {
      return "from %s where substring(%s for 2) < :newest".formatted(table, name);
    }
  }

  @PersistenceContext EntityManager em;

  public List<Column> all() {
    return Rows.all(
            Object[].class,
            em.createNativeQuery(
                """
        select quote_ident(table_name), quote_ident(column_name) from information_schema.columns
        where table_schema = current_schema() and data_type = 'bytea' and column_name ~ '^sealed(_|$)'"""))
        .stream()
        .map(row -> new Column((String) row[0], (String) row[1]))
        .toList();
  }

  public long countOlder(Keyring keyring) {
    return all().stream()
        .mapToLong(
            column ->
                (Long)
                    em.createNativeQuery("select count(*) " + column.older())
                        .setParameter("newest", keyring.prefix())
                        .getSingleResult())
        .sum();
  }

  /** Skips locked rows, so that it waits neither for a request nor for another node. */
  public int resealBatch(Column column, Keyring keyring) {
    Query older =
        em.createNativeQuery(
                "select cast(ctid as text), %s %s limit %d for no key update skip locked"
                    .formatted(column.name(), column.older(), BATCH))
            .setParameter("newest", keyring.prefix());
    int resealed = 0;
    for (Object[] row : Rows.all(Object[].class, older)) {
      Optional<byte[]> fresh = keyring.reseal((byte[]) row[1]);
      if (fresh.isPresent()) {
        resealed +=
            em.createNativeQuery(
                    "update %s set %s = :fresh where ctid = cast(:row as tid)"
                        .formatted(column.table(), column.name()))
                .setParameter("fresh", fresh.get())
                .setParameter("row", row[0])
                .executeUpdate();
      }
    }
    return resealed;
  }
}
