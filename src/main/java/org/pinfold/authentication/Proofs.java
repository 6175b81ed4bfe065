package org.pinfold.authentication;

import jakarta.inject.Inject;
import java.util.List;
import org.pinfold.authority.Authorities;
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
  @Inject Devices devices;

  /**
   * Tests a locked device's proof, as one attempt however many readings it has. The caller commits
   * before it lets the verdict out.
   */
  public Verdict test(Project project, Device device, List<Proof> readings) {
    if (!device.canAuthenticate()) {
      return Verdict.LOCKED_OUT;
    }
    G2 secret = authorities.serverSecret(device.key().authorities(), project.id(), device.curve());
    if (readings.stream().anyMatch(proof -> device.curve().mpin().verify(proof, secret))) {
      return Verdict.RIGHT;
    }
    devices.recordFailure(project, device);
    return Verdict.WRONG;
  }
}
