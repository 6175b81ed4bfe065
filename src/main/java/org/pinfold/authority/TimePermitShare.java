package org.pinfold.authority;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.pinfold.mpin.G1;
import org.pinfold.platform.secret.Vault;

/** One authority's share of a time permit that was issued, kept until its day ends. */
@Entity
@Table(name = "time_permit")
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class TimePermitShare {
  static final String OFFER =
      "insert into time_permit values (:id, nullif(:project, ''), :sealed, :expires) on conflict do nothing";

  @Id private String id;
  private byte[] sealed;
  private Instant expiresAt;

  protected TimePermitShare() {}

  static byte[] seal(String id, G1 share, Vault vault) {
    return vault.seal(share.bytes(), "time_permit/" + id);
  }

  G1 open(Vault vault) {
    return G1.trusted(vault.open(sealed, "time_permit/" + id));
  }
}
