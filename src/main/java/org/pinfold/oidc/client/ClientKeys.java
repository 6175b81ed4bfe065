package org.pinfold.oidc.client;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/**
 * The public keys that a client registered, to prove itself with or to receive encrypted ID tokens.
 */
public record ClientKeys(JWKSet set) {
  public static final List<JWEAlgorithm> KEY_ENCRYPTION =
      List.of(JWEAlgorithm.RSA_OAEP_256, JWEAlgorithm.ECDH_ES);
  public static final List<EncryptionMethod> CONTENT_ENCRYPTION =
      List.of(EncryptionMethod.A128CBC_HS256, EncryptionMethod.A128GCM, EncryptionMethod.A256GCM);

  static ClientKeys read(Fields fields) {
    JWKSet set = fields.optionalObject("jwks").map(ClientKeys::parse).orElseGet(JWKSet::new);
    set.getKeys().forEach(ClientKeys::check);
    return new ClientKeys(set);
  }

  private static JWKSet parse(Fields given) {
    try {
      return JWKSet.parse(given.json().toString());
    } catch (ParseException | RuntimeException e) {
      // Nimbus lets some faults through, such as a NullPointerException for a key that is null.
      throw Refusal.ofField("jwks", "must be a JWK Set: {\"keys\": [...]}");
    }
  }

  private static void check(JWK key) {
    if (key.isPrivate()) {
      throw Refusal.ofField("jwks", "must hold public keys only");
    }
    boolean strong =
        key instanceof ECKey ec
            ? ec.getCurve().equals(com.nimbusds.jose.jwk.Curve.P_256)
            : key instanceof RSAKey && key.size() >= 2048;
    if (!strong) {
      throw Refusal.ofField("jwks", "must hold RSA keys of 2048 bits or more, or P-256 keys");
    }
    if (isForEncryption(key)
        && key.getAlgorithm() != null
        && !key.getAlgorithm().equals(algorithmFor(key))) {
      throw Refusal.ofField("jwks", "must use RSA-OAEP-256 or ECDH-ES for encryption");
    }
  }

  /** The first key marked {@code "use": "enc"}. */
  public Optional<JWK> encryptionKey() {
    return set.getKeys().stream().filter(ClientKeys::isForEncryption).findFirst();
  }

  boolean canSign() {
    return !set.getKeys().stream().allMatch(ClientKeys::isForEncryption);
  }

  public static JWEAlgorithm algorithmFor(JWK encryptionKey) {
    return encryptionKey instanceof RSAKey ? JWEAlgorithm.RSA_OAEP_256 : JWEAlgorithm.ECDH_ES;
  }

  private static boolean isForEncryption(JWK key) {
    return KeyUse.ENCRYPTION.equals(key.getKeyUse());
  }
}
