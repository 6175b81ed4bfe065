package org.pinfold.authentication.mpin;

import jakarta.inject.Inject;
import java.util.List;
import org.pinfold.authority.Authorities;
import org.pinfold.authority.Tweaks;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.credential.MpinCredential;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.Proof;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.project.Project;

/** The one place where a proof is tested, so that no wrong one goes uncounted. */
@JoinsTransaction
public class ProofVerifier {
  @Inject Authorities authorities;
  @Inject Tweaks tweaks;
  @Inject Devices devices;
  @Inject OlderDevices olderDevices;

  /**
   * Tests a locked device's proof, as one attempt however many readings it has. The caller commits
   * before it lets the verdict out.
   */
  public Verdict verify(Project project, Device device, List<Proof> readings) {
    if (!device.canAuthenticate()) {
      return Verdict.LOCKED_OUT;
    }
    G2 secret = verificationKey(project, device.mpin());
    if (readings.stream().anyMatch(proof -> device.mpin().curve().mpin().verify(proof, secret))) {
      return Verdict.RIGHT;
    }
    if (device.mpin().isCheckedWithoutTweak() && olderDevices.isOracle(device)) {
      device.mpin().recordSuspectFailure();
    }
    devices.recordFailure(project, device);
    return Verdict.WRONG;
  }

  /** S + r·Q, so that this verdict says nothing about another device's token. */
  private G2 verificationKey(Project project, MpinCredential credential) {
    Curve curve = credential.curve();
    G2 secret = authorities.serverSecret(credential.authorities(), project.id(), curve);
    if (credential.isCheckedWithoutTweak()) {
      return secret;
    }
    // An older classic device gets its tweak with each permit.
    G2 tweakPoint =
        credential
            .tweakPoint()
            .orElseGet(() -> tweaks.point(curve, credential.identityIn(project).digestBytes()));
    return curve.mpin().add(secret, tweakPoint);
  }
}
