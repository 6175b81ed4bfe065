package org.pinfold.authority;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.MPin;
import org.pinfold.mpin.Scalar;
import org.pinfold.platform.secret.Vault;

/**
 * Each device's own secret scalar r, its tweak. The device holds (s + r)·A and is checked against S
 * + r·Q.
 *
 * <p>A client chooses its commitment freely, so a device that is checked against some K·Q lets its
 * holder ask whether P′ = K·P for any two points. If all devices shared K = s, a thief could test
 * PINs for a stolen token through a device of their own. With a tweak, each device answers only
 * about its own K.
 *
 * <p>r is derived from the device's identity digest under the vault's key, and is never stored.
 */
@ApplicationScoped
public class Tweaks {
  @Inject Vault vault;

  /** r·Q. It is no secret: testing a PIN takes S too. */
  public G2 point(Curve curve, byte[] identityDigest) {
    return curve.mpin().serverSecretShare(tweak(curve, identityDigest));
  }

  /** The share plus r·{@code base}. */
  G1 addTo(G1 share, G1 base, Curve curve, byte[] identityDigest) {
    MPin mpin = curve.mpin();
    return mpin.add(share, mpin.multiply(base, tweak(curve, identityDigest)));
  }

  private Scalar tweak(Curve curve, byte[] identityDigest) {
    String identity = HexFormat.of().formatHex(identityDigest);
    return Scalar.fromUniformBytes(
        ByteBuffer.allocate(64)
            .put(vault.digest("device tweak", curve.name(), identity, 1))
            .put(vault.digest("device tweak", curve.name(), identity, 2))
            .array(),
        curve);
  }
}
