package org.pinfold.admin.keys;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Duration;
import org.pinfold.admin.access.AdminAudit;
import org.pinfold.keys.SigningKeys;
import org.pinfold.platform.secret.MasterKeyRotation;
import org.pinfold.project.Project;

/** Rotates and withdraws keys for an operator. */
@Stateless
public class KeyAdmin {
  @Inject SigningKeys keys;
  @Inject MasterKeyRotation rotation;
  @Inject AdminAudit audit;

  public void rotateSigningKeys(Project project, Duration delay) {
    keys.rotate(project, delay);
    audit.record(project, "Rotated the signing keys");
  }

  public void withdrawSigningKey(Project project, String kid) {
    audit.record(project, "Withdrew the signing key " + keys.withdraw(project, kid).id());
  }

  public void rotateMasterKey() {
    rotation.rotate();
    audit.recordForServer("Rotated the master key");
  }
}
