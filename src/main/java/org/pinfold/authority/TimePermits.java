package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.pinfold.mpin.G1;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.secret.Vault;

/** The shares of time permits that were issued, kept until their day ends. */
@Stateless
public class TimePermits {
  @PersistenceContext EntityManager em;
  @Inject Vault vault;

  public Optional<G1> find(String id) {
    return Optional.ofNullable(em.find(TimePermitShare.class, id))
        .map(stored -> stored.open(vault));
  }

  @NativeSql("Two requests at once compute the same share, and either may be the one that is kept")
  public G1 record(String id, ShareOwner owner, AuthorityRequest.TimePermit request, G1 share) {
    em.createNativeQuery(TimePermitShare.OFFER)
        .setParameter("id", id)
        .setParameter("project", owner.localProject(request.share()))
        .setParameter("sealed", TimePermitShare.seal(id, share, vault))
        .setParameter("expires", Instant.EPOCH.plus(Duration.ofDays(request.date() + 1L)))
        .executeUpdate();
    return share;
  }

  public void deleteStartingWith(String prefix) {
    em.createQuery("delete from TimePermitShare p where locate(:prefix, p.id) = 1")
        .setParameter("prefix", prefix)
        .executeUpdate();
  }
}
