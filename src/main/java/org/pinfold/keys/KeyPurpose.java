package org.pinfold.keys;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.JWKGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.util.List;

/**
 * What a signing key is for. Each purpose has its own keys, so no token can pass for another kind.
 */
public enum KeyPurpose {
  ID_TOKEN_RS256(JWSAlgorithm.RS256),
  ID_TOKEN_ES256(JWSAlgorithm.ES256),
  /** The JWT that a device receives for a right PIN. */
  DEVICE_TOKEN(JWSAlgorithm.RS256),
  /** The certificate for a verified signature. */
  CERTIFICATE(JWSAlgorithm.RS256),
  /** What the operator's push webhook is sent. */
  PUSH_WEBHOOK(JWSAlgorithm.ES256);

  public static final List<KeyPurpose> FOR_ID_TOKENS = List.of(ID_TOKEN_RS256, ID_TOKEN_ES256);

  private final String algorithm;

  KeyPurpose(JWSAlgorithm algorithm) {
    this.algorithm = algorithm.getName();
  }

  public JWSAlgorithm algorithm() {
    return JWSAlgorithm.parse(algorithm);
  }

  JWK generate() {
    JWKGenerator<? extends JWK> generator =
        algorithm().equals(JWSAlgorithm.RS256)
            ? new RSAKeyGenerator(2048)
            : new ECKeyGenerator(com.nimbusds.jose.jwk.Curve.P_256);
    try {
      return generator
          .algorithm(algorithm())
          .keyUse(KeyUse.SIGNATURE)
          .keyIDFromThumbprint(true)
          .generate();
    } catch (JOSEException e) {
      throw new IllegalStateException("Cannot generate a key for " + algorithm, e);
    }
  }
}
