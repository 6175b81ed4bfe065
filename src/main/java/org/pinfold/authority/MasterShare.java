package org.pinfold.authority;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.Scalar;
import org.pinfold.platform.secret.Vault;

/** One built-in authority's secret scalar for one project and curve. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class MasterShare {
  @Id private String id;
  private String projectId;
  private byte[] sealed;

  protected MasterShare() {}

  MasterShare(int authority, String projectId, Curve curve, Vault vault) {
    this.id = id(authority, projectId, curve);
    this.projectId = projectId;
    this.sealed = vault.seal(curve.mpin().randomScalar().bytes(), "master_share/" + id);
  }

  static String id(int authority, String projectId, Curve curve) {
    return projectId + "/" + authority + "/" + curve;
  }

  Scalar open(Vault vault) {
    return Scalar.trusted(vault.open(sealed, "master_share/" + id));
  }
}
