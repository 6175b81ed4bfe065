package org.pinfold.mpin;

/** A point of the first group: {@code 04 ‖ x ‖ y}. Infinity, never accepted, has x = y = 0. */
public final class G1 extends Encoded {
  static final byte UNCOMPRESSED = 4;

  G1(byte[] bytes) {
    super(bytes);
  }

  /** A point that we stored ourselves. Anything else goes through {@link MPin#checkG1}. */
  public static G1 trusted(byte[] bytes) {
    return new G1(bytes);
  }

  static G1 infinity(Curve curve) {
    byte[] bytes = new byte[curve.g1Bytes()];
    bytes[0] = UNCOMPRESSED;
    return new G1(bytes);
  }

  boolean isInfinity() {
    return isZeroFrom(1);
  }
}
