package org.pinfold.mpin;

import java.math.BigInteger;

/** A multiplier of points: big-endian, and as long as one of the curve's coordinates. */
public final class Scalar extends Encoded {
  private Scalar(byte[] bytes) {
    super(bytes);
  }

  /** A scalar that we stored ourselves, or a challenge from the server that we answer to. */
  public static Scalar trusted(byte[] bytes) {
    return new Scalar(bytes);
  }

  /** A secret from uniform bytes. Twice as many as the order has leave no bias to speak of. */
  public static Scalar fromUniformBytes(byte[] bytes, Curve curve) {
    return reduce(new BigInteger(1, bytes), curve);
  }

  /** The value modulo the order of the curve's groups. */
  static Scalar reduce(BigInteger value, Curve curve) {
    // The order has spare high bits on both curves, so there is room for BigInteger's sign.
    byte[] digits = value.mod(curve.order()).toByteArray();
    byte[] padded = new byte[curve.fieldBytes()];
    System.arraycopy(digits, 0, padded, padded.length - digits.length, digits.length);
    return new Scalar(padded);
  }

  BigInteger value() {
    return new BigInteger(1, bytes());
  }
}
