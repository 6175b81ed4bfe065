package org.pinfold.handoff.push;

import com.interaso.webpush.VapidKeys;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.pinfold.platform.secret.Vault;

/** The key pair by which push services know a project. */
@Entity
public class VapidKey {
  @Id private String projectId;
  private String publicKey;
  private byte[] sealed;

  protected VapidKey() {}

  VapidKey(String projectId, Vault vault) {
    VapidKeys pair = VapidKeys.generate();
    this.projectId = projectId;
    this.publicKey = pair.getX509PublicKey();
    this.sealed = vault.sealText(pair.getPkcs8PrivateKey(), "vapid_key/" + projectId);
  }

  VapidKeys open(Vault vault) {
    return VapidKeys.create(publicKey, vault.openText(sealed, "vapid_key/" + projectId));
  }
}
