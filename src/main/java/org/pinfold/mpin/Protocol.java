package org.pinfold.mpin;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** The rules of M-Pin, written once for every curve and library. */
final class Protocol implements MPin {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final long LAST_TIMESTAMP = 0xFFFF_FFFFL;

  private final Curve curve;
  private final Groups groups;

  Protocol(Curve curve, Groups groups) {
    this.curve = curve;
    this.groups = groups;
  }

  @Override
  public Curve curve() {
    return curve;
  }

  @Override
  public G1 checkG1(byte[] encoded) {
    requireLength(encoded, curve.g1Bytes());
    G1 point = new G1(encoded);
    require(point.bytes()[0] == G1.UNCOMPRESSED, "must start with 04");
    requireReduced(point.bytes(), 1);
    require(!point.isInfinity(), "is the point at infinity");
    require(groups.isOnCurve(point), "is not on the curve");
    require(groups.isInSubgroup(point), "is not in the prime-order subgroup");
    return point;
  }

  @Override
  public G2 checkG2(byte[] encoded) {
    requireLength(encoded, curve.g2Bytes());
    G2 point = new G2(encoded);
    requireReduced(point.bytes(), 0);
    require(!point.isInfinity(), "is the point at infinity");
    require(groups.isOnCurve(point), "is not on the curve");
    require(groups.isInSubgroup(point), "is not in the prime-order subgroup");
    return point;
  }

  @Override
  public Scalar randomScalar() {
    BigInteger candidate;
    do {
      candidate = new BigInteger(curve.order().bitLength(), RANDOM);
    } while (candidate.signum() == 0 || candidate.compareTo(curve.order()) >= 0);
    return Scalar.reduce(candidate, curve);
  }

  @Override
  public G1 identityPoint(byte[] mpinId, @Nullable G2 publicKey) {
    byte[] key = publicKey == null ? new byte[0] : publicKey.bytesOfLength(curve.g2Bytes());
    return groups.map(Sha256.of(mpinId, key));
  }

  @Override
  public G1 identityPointOfDigest(byte[] digest) {
    return groups.map(digest);
  }

  @Override
  public G1 permitPoint(byte[] mpinIdHash, int date) {
    return groups.map(Sha256.of(fourBytes(date), mpinIdHash));
  }

  @Override
  public G1 multiply(G1 point, Scalar scalar) {
    return groups.multiply(point, scalar);
  }

  @Override
  public G1 add(G1 left, G1 right) {
    return groups.add(left, right);
  }

  @Override
  public G2 add(G2 left, G2 right) {
    return groups.add(left, right);
  }

  @Override
  public G2 serverSecretShare(Scalar masterShare) {
    return groups.multiply(groups.generator(), masterShare);
  }

  @Override
  public Scalar signatureChallenge(long timestamp, G1 u, byte[] hash) {
    // Truncating would let one signature stand for many timestamps.
    if (timestamp < 0 || timestamp > LAST_TIMESTAMP) {
      throw new IllegalArgumentException("The timestamp must be between 0 and " + LAST_TIMESTAMP);
    }
    byte[] digest = Sha256.of(fourBytes((int) timestamp), u.bytesOfLength(curve.g1Bytes()), hash);
    return Scalar.reduce(new BigInteger(1, digest), curve);
  }

  @Override
  public boolean verify(Proof proof, G2 serverSecret) {
    G2 publicKey = proof.publicKey() == null ? groups.generator() : proof.publicKey();
    G1 challenged =
        groups.add(proof.commitment(), groups.multiplyPublic(proof.identity(), proof.challenge()));
    // A pairing with infinity is 1 whatever its other argument, so it would prove nothing.
    return !challenged.isInfinity()
        && !proof.answer().isInfinity()
        && !publicKey.isInfinity()
        && !serverSecret.isInfinity()
        && groups.pairingsCancel(proof.answer(), publicKey, challenged, serverSecret);
  }

  private void requireLength(byte[] encoded, int length) {
    if (encoded.length != length) {
      throw new InvalidPoint("must be " + length + " bytes long on " + curve);
    }
  }

  /** This also keeps out the three high bits that blst would read as flags. */
  private void requireReduced(byte[] encoded, int offset) {
    for (int at = offset; at < encoded.length; at += curve.fieldBytes()) {
      BigInteger coordinate = new BigInteger(1, encoded, at, curve.fieldBytes());
      require(coordinate.compareTo(curve.modulus()) < 0, "has a coordinate that is not reduced");
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidPoint(otherwise);
    }
  }

  private static byte[] fourBytes(int value) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
  }
}
