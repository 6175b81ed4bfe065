package org.pinfold.platform.secret;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.NativeSql;

/** The running nodes, each with the keys that it last said it holds. */
@JoinsTransaction
class NodeKeyReports {
  /** A node that was silent for so long has stopped. */
  private static final Duration REPORT_LIFETIME = Duration.ofSeconds(30);

  @PersistenceContext EntityManager em;
  @Inject Clock clock;

  private final UUID thisNode = UUID.randomUUID();

  @NativeSql("The row may be swept, or written by another thread of this node, at any moment")
  void report(MasterKeys masters, Keyring keyring) {
    em.createNativeQuery(NodeKeyReport.REPLACE)
        .setParameter("id", thisNode)
        .setParameter("masters", String.join(" ", masters.fingerprints()))
        .setParameter("version", keyring.version())
        .setParameter("expires", clock.instant().plus(REPORT_LIFETIME))
        .executeUpdate();
  }

  List<NodeKeyReport> running() {
    return em.createQuery(
            "select r from NodeKeyReport r where r.expiresAt > :now", NodeKeyReport.class)
        .setParameter("now", clock.instant())
        .getResultList();
  }
}
