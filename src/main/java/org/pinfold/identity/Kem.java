package org.pinfold.identity;

import static org.bouncycastle.util.Arrays.concatenate;

import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import org.bouncycastle.crypto.hpke.HPKEContextWithEncapsulation;
import org.bouncycastle.crypto.params.MLKEMPrivateKeyParameters;
import org.bouncycastle.crypto.params.MLKEMPublicKeyParameters;

/** Encryption to an identity: HPKE (RFC 9180) with ML-KEM-768, HKDF-SHA256 and AES-256-GCM. */
final class Kem {
  static final String ALGORITHM = "ML-KEM-768";

  private static final int ENCAPSULATION_BYTES = 1088;

  private Kem() {}

  /** The encapsulated key, then the ciphertext. It opens only under the same context. */
  static byte[] encrypt(MLKEMPublicKeyParameters key, byte[] plain, byte[] context) {
    try {
      HPKEContextWithEncapsulation sender = suite().setupBaseS(key, context);
      return concatenate(sender.getEncapsulation(), sender.seal(new byte[0], plain));
    } catch (InvalidCipherTextException e) {
      throw new IllegalStateException("AES-GCM did not encrypt", e);
    }
  }

  static Optional<byte[]> decrypt(MLKEMPrivateKeyParameters key, byte[] sealed, byte[] context) {
    if (sealed.length <= ENCAPSULATION_BYTES) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          suite()
              .setupBaseR(
                  Arrays.copyOf(sealed, ENCAPSULATION_BYTES),
                  new AsymmetricCipherKeyPair(key.getPublicKeyParameters(), key),
                  context)
              .open(new byte[0], Arrays.copyOfRange(sealed, ENCAPSULATION_BYTES, sealed.length)));
    } catch (InvalidCipherTextException e) {
      return Optional.empty();
    }
  }

  private static HPKE suite() {
    return new HPKE(
        HPKE.mode_base, HPKE.kem_ML_KEM_768, HPKE.kdf_HKDF_SHA256, HPKE.aead_AES_GCM256);
  }
}
