package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import org.pinfold.mpin.G2;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.secret.Vault;

/** Keeps S sealed, so that proofs can be verified while an authority is away. */
@Stateless
public class ServerSecrets {
  @PersistenceContext EntityManager em;
  @Inject Vault vault;

  public Optional<G2> find(ServerSecret.Name name) {
    return Optional.ofNullable(em.find(ServerSecret.class, name)).map(stored -> stored.open(vault));
  }

  /** Keeps the secret unless there is one, and returns the one that is kept. */
  @NativeSql("Two first enrolments at once each offer it")
  public G2 offer(ServerSecret.Name name, G2 secret) {
    em.createNativeQuery(ServerSecret.OFFER)
        .setParameter("set", name.setName())
        .setParameter("project", name.projectId())
        .setParameter("curve", name.curve().name())
        .setParameter("sealed", name.seal(secret, vault))
        .executeUpdate();
    return find(name).orElseThrow();
  }

  public void onRetired(@Observes AuthoritySets.Retired retired) {
    em.createQuery("delete from ServerSecret s where s.setName = :set")
        .setParameter("set", retired.set().name())
        .executeUpdate();
  }
}
