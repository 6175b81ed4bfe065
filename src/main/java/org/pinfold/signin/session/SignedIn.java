package org.pinfold.signin.session;

import org.pinfold.directory.Device;
import org.pinfold.directory.User;

/** A live session, with the device that opened it. */
public record SignedIn(SsoSession session, Device device) {
  public User user() {
    return device.owner();
  }
}
