package org.pinfold.platform.secret;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.pinfold.platform.Rows;

/** The running nodes, each with the keys that it last said it holds. */
@ApplicationScoped
class KeyHolders {
  /** A node that was silent for so long has stopped. */
  private static final Duration SILENCE = Duration.ofSeconds(30);

  record Holder(List<String> masterKeys, int keyVersion) {}

  @PersistenceContext EntityManager em;
  @Inject Clock clock;

  private final UUID thisNode = UUID.randomUUID();

  void report(MasterKeys masters, Keyring keyring) {
    em.createNativeQuery(
            """
        insert into key_holder values (:id, :masters, :version, :expires)
        on conflict (id) do update set master_keys = :masters, key_version = :version, expires_at = :expires""")
        .setParameter("id", thisNode)
        .setParameter("masters", String.join(" ", masters.fingerprints()))
        .setParameter("version", keyring.version())
        .setParameter("expires", clock.instant().plus(SILENCE))
        .executeUpdate();
  }

  List<Holder> running() {
    return Rows.all(
            Object[].class,
            em.createNativeQuery(
                    "select master_keys, key_version from key_holder where expires_at > :now")
                .setParameter("now", clock.instant()))
        .stream()
        .map(row -> new Holder(List.of(((String) row[0]).split(" ")), (Integer) row[1]))
        .toList();
  }
}
