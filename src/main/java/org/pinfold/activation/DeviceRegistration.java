package org.pinfold.activation;

import org.jspecify.annotations.Nullable;
import org.pinfold.directory.credential.Dialect;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G2;

/**
 * What a device says of itself as it enrols.
 *
 * @param publicKey checked already; a classic device has none
 * @param supersedes an earlier enrolment of the same user whose token the device is overwriting
 * @param replaceOldest whether, at the cap, it takes the place of the longest-unused device
 */
public record DeviceRegistration(
    Dialect dialect,
    @Nullable String name,
    Curve curve,
    @Nullable G2 publicKey,
    @Nullable MpinId supersedes,
    boolean replaceOldest) {

  public static DeviceRegistration classic(
      @Nullable String name, Curve curve, boolean replaceOldest) {
    return new DeviceRegistration(Dialect.CLASSIC, name, curve, null, null, replaceOldest);
  }
}
