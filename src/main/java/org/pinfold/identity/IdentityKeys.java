package org.pinfold.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.bls.BLS12_381BasicScheme;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.crypto.params.MLKEMParameters;
import org.bouncycastle.crypto.params.MLKEMPrivateKeyParameters;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.BigIntegers;
import org.pinfold.identity.proto.IDDocument;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;

/** An identity's three secret keys, each derived from one seed under a label of its own. */
public final class IdentityKeys {
  private static final HexFormat HEX = HexFormat.of();
  private static final int SEED_BYTES = 48;

  private final byte[] seed;
  private final MLKEMPrivateKeyParameters kemKey;
  private final BigInteger blsKey;

  IdentityKeys(byte[] seed) {
    this.seed = seed.clone();
    // FIPS 203 §7.1: a key pair follows from the 64 bytes d ‖ z.
    this.kemKey =
        new MLKEMPrivateKeyParameters(MLKEMParameters.ml_kem_768, derive("ML-KEM-768", 64));
    this.blsKey = BLS12_381BasicScheme.keyGen(derive("BLS12-381", 32), new byte[0]);
  }

  public static IdentityKeys random() {
    return new IdentityKeys(Bearer.randomBytes(SEED_BYTES));
  }

  static IdentityKeys ofRecord(Fields record) {
    return new IdentityKeys(record.hex("seed"));
  }

  /** What the node keeps, encrypted. */
  JsonObject record(String name) {
    return Fields.JSON
        .createObjectBuilder()
        .add("name", name)
        .add("seed", HEX.formatHex(seed))
        .add(
            "sikeSecretKey",
            HEX.formatHex(
                kemKey.withPreferredFormat(MLKEMPrivateKeyParameters.EXPANDED_KEY).getEncoded()))
        .add("BlsSecretKey", HEX.formatHex(BigIntegers.asUnsignedByteArray(32, blsKey)))
        .build();
  }

  /** The signed document that names these keys. */
  public IdentityDocument publish(String authenticationReference, Instant now) {
    IDDocument.Builder document =
        IDDocument.newBuilder()
            .setAuthenticationReference(authenticationReference)
            .setBeneficiaryECPublicKey(HEX.formatHex(ecPublicKey()))
            .setSikePublicKey(HEX.formatHex(kemKey.getPublicKey()))
            .setBlsPublicKey(
                HEX.formatHex(
                    BLS12_381Serialization.compressG1(BLS12_381BasicScheme.skToPk(blsKey))))
            .setTimestamp(now.getEpochSecond())
            .setKemAlgorithm(Kem.ALGORITHM);
    document.setBlsSignature(HEX.formatHex(sign(document.build().toByteArray())));
    return new IdentityDocument(document.build());
  }

  /** Start the message with a label, so that it cannot be taken for a message of another kind. */
  public byte[] sign(byte[] message) {
    return BLS12_381Serialization.compressG2(BLS12_381BasicScheme.sign(blsKey, message));
  }

  /** Opens what {@link IdentityDocument#encrypt} made under the same context. */
  public Optional<byte[]> decrypt(byte[] sealed, byte[] context) {
    return Kem.decrypt(kemKey, sealed, context);
  }

  /** FIPS 186-5 §A.2.1: spare bytes make the reduction's bias negligible. */
  private byte[] ecPublicKey() {
    X9ECParameters curve = CustomNamedCurves.getByName("secp256k1");
    BigInteger key =
        new BigInteger(1, derive("secp256k1", 48))
            .mod(curve.getN().subtract(BigInteger.ONE))
            .add(BigInteger.ONE);
    return new FixedPointCombMultiplier().multiply(curve.getG(), key).getEncoded(false);
  }

  private byte[] derive(String label, int length) {
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
    hkdf.init(new HKDFParameters(seed, null, ("pinfold identity " + label).getBytes(UTF_8)));
    byte[] derived = new byte[length];
    hkdf.generateBytes(derived, 0, length);
    return derived;
  }
}
