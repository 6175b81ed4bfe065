package org.pinfold.mpin;

/** What the protocol needs from a pairing library. Implementations keep no mutable state. */
public interface Groups {
  /** Takes a point with reduced coordinates that is not infinity, as do the next three. */
  boolean isOnCurve(G1 point);

  boolean isOnCurve(G2 point);

  boolean isInSubgroup(G1 pointOnCurve);

  boolean isInSubgroup(G2 pointOnCurve);

  /** Counts up from the digest to an x on the curve, takes the even y, and clears the cofactor. */
  G1 map(byte[] digest);

  G2 generator();

  G1 add(G1 left, G1 right);

  G2 add(G2 left, G2 right);

  /** In constant time. */
  G1 multiply(G1 point, Scalar secret);

  /** In constant time. */
  G2 multiply(G2 point, Scalar secret);

  /** As fast as possible, for a scalar that everyone may know. */
  G1 multiplyPublic(G1 point, Scalar scalar);

  /** Whether e(p, q) · e(r, s) = 1. None of them is infinity. */
  boolean pairingsCancel(G1 p, G2 q, G1 r, G2 s);
}
