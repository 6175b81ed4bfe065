package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.Scalar;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Projects;

/** Keeps the built-in authorities' master shares, and hands out only multiples of them. */
@Stateless
public class MasterShares {
  static final List<Integer> AUTHORITIES = List.of(1, 2);

  @PersistenceContext EntityManager em;
  @Inject Vault vault;

  public void createFor(@Observes Projects.Created project) {
    for (int authority : AUTHORITIES) {
      for (Curve curve : Curve.values()) {
        em.persist(new MasterShare(authority, project.projectId(), curve, vault));
      }
    }
  }

  public G2 serverSecretShare(int authority, String projectId, Curve curve) {
    return curve.mpin().serverSecretShare(share(authority, projectId, curve));
  }

  public G1 multiply(int authority, String projectId, Curve curve, G1 point) {
    return curve.mpin().multiply(point, share(authority, projectId, curve));
  }

  private Scalar share(int authority, String projectId, Curve curve) {
    return em.find(MasterShare.class, MasterShare.id(authority, projectId, curve)).open(vault);
  }
}
