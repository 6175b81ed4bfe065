package org.pinfold.authority;

import java.util.HexFormat;
import org.pinfold.mpin.Curve;

/**
 * A device as its authorities know it.
 *
 * @param set the name of its set of authorities
 * @param digest SHA-256 of its M-Pin ID and any public key, in hex
 * @param secretIsTweaked false for a device that enrolled before there were {@link Tweaks}
 */
public record DeviceIdentity(
    String set, String projectId, Curve curve, String digest, boolean secretIsTweaked) {

  AuthorityRequest.ClientSecret secretShare(int position) {
    return new AuthorityRequest.ClientSecret(
        new ShareName(set, position, projectId, curve), digest);
  }

  AuthorityRequest.TimePermit permitShare(int position, int date) {
    return new AuthorityRequest.TimePermit(
        new ShareName(set, position, projectId, curve), digest, date);
  }

  public byte[] digestBytes() {
    return HexFormat.of().parseHex(digest);
  }
}
