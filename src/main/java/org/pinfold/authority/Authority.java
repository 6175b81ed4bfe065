package org.pinfold.authority;

import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;

/** One holder of master shares, in this server or beyond it. A master share never leaves it. */
interface Authority {
  /** Its part of the secret with which the server checks proofs. */
  G2 fetch(AuthorityRequest.ServerSecret request);

  G1 fetch(AuthorityRequest.ClientSecret request);

  G1 fetch(AuthorityRequest.TimePermit request);

  /** URL-safe text, with which a device fetches the same for itself. */
  String ticket(AuthorityRequest request);

  /** Where devices find {@code clientSecret} and {@code timePermit}. It ends in a slash. */
  String url();
}
