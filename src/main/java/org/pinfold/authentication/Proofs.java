package org.pinfold.authentication;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.pinfold.authority.Authorities;
import org.pinfold.authority.Tweaks;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.Proof;
import org.pinfold.platform.JoinsTransaction;
import org.pinfold.project.Project;

/** The one place where a proof is tested, so that no wrong one goes uncounted. */
@JoinsTransaction
public class Proofs {
  @Inject Authorities authorities;
  @Inject Tweaks tweaks;
  @Inject Devices devices;

  /**
   * Tests a locked device's proof, as one attempt however many readings it has. The caller commits
   * before it lets the verdict out.
   */
  public Verdict test(Project project, Device device, List<Proof> readings) {
    if (!device.canAuthenticate()) {
      return Verdict.LOCKED_OUT;
    }
    G2 secret = verificationKey(project, device);
    if (readings.stream().anyMatch(proof -> device.curve().mpin().verify(proof, secret))) {
      return Verdict.RIGHT;
    }
    devices.recordFailure(project, device);
    return Verdict.WRONG;
  }

  /** S + r·Q, so that this verdict says nothing about another device's token. */
  private G2 verificationKey(Project project, Device device) {
    Device.Key key = device.key();
    G2 secret = authorities.serverSecret(key.authorities(), project.id(), key.curve());
    if (device.isCheckedWithoutTweak()) {
      return secret;
    }
    // An older classic device gets its tweak with each permit.
    G2 tweakPoint =
        Objects.requireNonNullElseGet(
            key.tweakPoint(), () -> tweaks.point(key.curve(), device.identity().digestBytes()));
    return key.curve().mpin().add(secret, tweakPoint);
  }
}
