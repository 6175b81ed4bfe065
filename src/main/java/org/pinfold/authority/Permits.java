package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.pinfold.mpin.G1;
import org.pinfold.platform.Rows;
import org.pinfold.platform.secret.Vault;

/** The shares of time permits that were issued, kept until their day ends. */
@Stateless
public class Permits {
  @PersistenceContext EntityManager em;
  @Inject Vault vault;

  public Optional<G1> find(String id) {
    return Rows.first(
            byte[].class,
            em.createNativeQuery("select sealed from time_permit where id = :id")
                .setParameter("id", id))
        .map(stored -> G1.trusted(vault.open(stored, "time_permit/" + id)));
  }

  /** Two requests at once compute the same share, so either may be the one that is kept. */
  public G1 record(String id, Customer customer, Wanted.TimePermit wanted, G1 share) {
    em.createNativeQuery(
            "insert into time_permit values (:id, nullif(:project, ''), :sealed, :expires) on conflict do nothing")
        .setParameter("id", id)
        .setParameter("project", customer.localProject(wanted.share()))
        .setParameter("sealed", vault.seal(share.bytes(), "time_permit/" + id))
        .setParameter("expires", Instant.EPOCH.plus(Duration.ofDays(wanted.date() + 1L)))
        .executeUpdate();
    return share;
  }
}
