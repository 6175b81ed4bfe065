package org.pinfold.authority;

import java.net.URI;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;

/** One holder of master shares, in this server or beyond it. A master share never leaves it. */
public interface Authority {
  /** Its part of the secret with which the server checks proofs: s·Q. */
  G2 serverSecretShare(String projectId, Curve curve);

  /** Where a device can, for a short while, fetch its part of the client secret: s·A. */
  URI clientSecretUrl(String projectId, Curve curve, G1 identityPoint);
}
