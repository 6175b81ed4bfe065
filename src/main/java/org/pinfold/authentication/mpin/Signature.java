package org.pinfold.authentication.mpin;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.pinfold.directory.credential.MpinCredential;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.Proof;
import org.pinfold.mpin.Scalar;
import org.pinfold.mpin.Sha256;
import org.pinfold.platform.input.Fields;

/** A device's signature of a message hash, as it arrived: nothing in it has been checked. */
public final class Signature {
  private final MpinId mpinId;
  private final String hashAsGiven;
  private final byte[] hash;
  private final byte[] u;
  private final byte[] v;
  private final long timestamp;

  public Signature(Fields signature, long timestamp) {
    this.mpinId = new MpinId(signature.hex("mpinId"));
    this.hash = signature.hex("hash");
    this.hashAsGiven = signature.text("hash");
    this.u = signature.hex("u");
    this.v = signature.hex("v");
    this.timestamp = timestamp;
  }

  MpinId mpinId() {
    return mpinId;
  }

  /** Tells it from every other signature, however it is spelt. */
  byte[] digest() {
    return Sha256.of(u, v, hash, Long.toString(timestamp).getBytes(UTF_8));
  }

  String hash() {
    return hashAsGiven;
  }

  long timestamp() {
    return timestamp;
  }

  /**
   * The proof that it amounts to. Only the stored public key is used, never the one that came with
   * it.
   */
  Proof asProof(MpinCredential credential) {
    G1 commitment = Points.g1(credential.curve(), "u", u);
    Scalar y = credential.curve().mpin().signatureChallenge(timestamp, commitment, hash);
    return new Proof(
        credential.identityPoint(),
        credential.publicKey(),
        commitment,
        y,
        Points.g1(credential.curve(), "v", v));
  }
}
