package org.pinfold.mpin;

/**
 * A point of the second group: {@code x.real ‖ x.imaginary ‖ y.real ‖ y.imaginary}. Infinity, never
 * accepted, is all zero.
 */
public final class G2 extends Encoded {
  G2(byte[] bytes) {
    super(bytes);
  }

  /** A point that we stored ourselves. Anything else goes through {@link MPin#checkG2}. */
  public static G2 trusted(byte[] bytes) {
    return new G2(bytes);
  }

  static G2 infinity(Curve curve) {
    return new G2(new byte[curve.g2Bytes()]);
  }

  boolean isInfinity() {
    return isZeroFrom(0);
  }
}
