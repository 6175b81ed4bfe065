package org.pinfold.authority;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G2;
import org.pinfold.platform.secret.Vault;

/**
 * S for one set of authorities, project and curve. With a stolen token it allows guessing a PIN.
 */
@Entity
@IdClass(ServerSecret.Name.class)
public class ServerSecret {
  static final String OFFER =
      "insert into server_secret values (:set, :project, :curve, :sealed) on conflict do nothing";

  /** Which server secret is meant. */
  public record Name(String setName, String projectId, Curve curve) implements Serializable {
    byte[] seal(G2 secret, Vault vault) {
      return vault.seal(secret.bytes(), sealContext());
    }

    ShareName share(int position) {
      return new ShareName(setName, position, projectId, curve);
    }

    private String sealContext() {
      return "server_secret/" + setName + "/" + projectId + "/" + curve;
    }
  }

  @Id private String setName;
  @Id private String projectId;

  @Id
  @Enumerated(EnumType.STRING)
  private Curve curve;

  private byte[] sealed;

  protected ServerSecret() {}

  G2 open(Vault vault) {
    return G2.trusted(vault.open(sealed, new Name(setName, projectId, curve).sealContext()));
  }
}
