package org.pinfold.authority;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.Scalar;
import org.pinfold.platform.secret.Vault;

/** One authority's secret scalar for one server, set, project and curve. */
@Entity
public class MasterShare {

  static final String OFFER =
      "insert into master_share values (:id, nullif(:project, ''), :sealed) on conflict do nothing";

  @Id private String id;
  private byte[] sealed;

  protected MasterShare() {}

  static byte[] sealedRandom(String id, Curve curve, Vault vault) {
    return vault.seal(curve.mpin().randomScalar().bytes(), "master_share/" + id);
  }

  Scalar open(Vault vault) {
    return Scalar.trusted(vault.open(sealed, "master_share/" + id));
  }
}
