package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.util.Optional;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G2;
import org.pinfold.platform.Rows;
import org.pinfold.platform.secret.Vault;

/** Keeps S sealed, so that proofs can be tested while an authority is away. */
@Stateless
public class ServerSecrets {
  /** Which server secret is meant. */
  public record Name(String set, String projectId, Curve curve) {
    String place() {
      return "server_secret/" + set + "/" + projectId + "/" + curve;
    }

    ShareName share(int position) {
      return new ShareName(set, position, projectId, curve);
    }
  }

  @PersistenceContext EntityManager em;
  @Inject Vault vault;

  public Optional<G2> find(Name name) {
    return Rows.first(
            byte[].class,
            query(
                "select sealed from server_secret where set_name = :set and project_id = :project and curve = :curve",
                name))
        .map(stored -> G2.trusted(vault.open(stored, name.place())));
  }

  /** Keeps the secret unless there is one, and returns the one that is kept. */
  public G2 offer(Name name, G2 secret) {
    query(
            "insert into server_secret values (:set, :project, :curve, :sealed) on conflict do nothing",
            name)
        .setParameter("sealed", vault.seal(secret.bytes(), name.place()))
        .executeUpdate();
    return find(name).orElseThrow();
  }

  public void onRetired(@Observes AuthoritySets.Retired retired) {
    em.createNativeQuery("delete from server_secret where set_name = :set")
        .setParameter("set", retired.set().name())
        .executeUpdate();
  }

  private Query query(String sql, Name name) {
    return em.createNativeQuery(sql)
        .setParameter("set", name.set())
        .setParameter("project", name.projectId())
        .setParameter("curve", name.curve().name());
  }
}
