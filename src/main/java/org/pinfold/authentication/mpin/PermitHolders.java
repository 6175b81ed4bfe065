package org.pinfold.authentication.mpin;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.pinfold.authority.DeviceIdentity;
import org.pinfold.directory.Device;
import org.pinfold.directory.MpinDevices;
import org.pinfold.directory.credential.Dialect;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.project.Project;

/** Decides which devices get a time permit. */
@Stateless
public class PermitHolders {
  @Inject MpinDevices devices;

  /** A blocked device gets its permit, because only a verdict makes a client delete its token. */
  public DeviceIdentity require(Project project, MpinId mpinId) {
    Device device = devices.get(project, mpinId, Dialect.CLASSIC);
    if (device.isRevoked()) {
      throw device.lockedOut();
    }
    return device.mpin().identityIn(project);
  }
}
