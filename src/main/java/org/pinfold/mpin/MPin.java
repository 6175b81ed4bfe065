package org.pinfold.mpin;

import org.jspecify.annotations.Nullable;

/**
 * M-Pin on one curve, as servers and authorities need it. Thread-safe.
 *
 * <p>Points from outside enter through {@link #checkG1} and {@link #checkG2}; nothing else repeats
 * their subgroup checks. A value from the other curve is an {@link IllegalArgumentException}.
 */
public interface MPin {
  Curve curve();

  /**
   * Accepts a point that is canonically encoded, on the curve, in the prime-order subgroup and not
   * infinity.
   *
   * @throws InvalidPoint saying which of these fails
   */
  G1 checkG1(byte[] encoded);

  /** As {@link #checkG1}, for the second group. */
  G2 checkG2(byte[] encoded);

  /** A uniformly random scalar other than zero, from {@code SecureRandom}. */
  Scalar randomScalar();

  /** A = map(SHA-256(mpinId ‖ publicKey)). A classic device has no public key. */
  G1 identityPoint(byte[] mpinId, @Nullable G2 publicKey);

  /** The same A, for an authority, which is told only the digest. */
  G1 identityPointOfDigest(byte[] digest);

  /** T = map(SHA-256(date ‖ mpinIdHash)), the date being days since 1970 UTC. */
  G1 permitPoint(byte[] mpinIdHash, int date);

  /** Uses the library's constant-time multiplication, so the scalar may be a secret. */
  G1 multiply(G1 point, Scalar scalar);

  G1 add(G1 left, G1 right);

  G2 add(G2 left, G2 right);

  /** sᵢ·Q. The server secret is the sum of every authority's share. */
  G2 serverSecretShare(Scalar masterShare);

  /**
   * y = SHA-256(timestamp ‖ U ‖ hash) mod r.
   *
   * @throws IllegalArgumentException unless the timestamp fits in four unsigned bytes
   */
  Scalar signatureChallenge(long timestamp, G1 u, byte[] hash);

  /** Whether e(V, publicKey) · e(C + y·identity, S) = 1, with no argument at infinity. */
  boolean verify(Proof proof, G2 serverSecret);
}
