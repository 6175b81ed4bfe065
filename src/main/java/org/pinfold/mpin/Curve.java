package org.pinfold.mpin;

import java.math.BigInteger;

/** The pairing-friendly curves, named as they are on the wire. */
public enum Curve {
  /** About 100 bits of security. The MIRACL and Milagro SDKs enrol on it. */
  BN254CX(32, MilagroBn254cx.MODULUS, MilagroBn254cx.ORDER),
  /** Standard BLS12-381, for Pinfold's own clients. */
  BLS381(48, MilagroBls381.MODULUS, MilagroBls381.ORDER);

  private final int fieldBytes;
  private final BigInteger modulus;
  private final BigInteger order;

  Curve(int fieldBytes, BigInteger modulus, BigInteger order) {
    this.fieldBytes = fieldBytes;
    this.modulus = modulus;
    this.order = order;
  }

  /** The curve that a public key of this length belongs to. It does not check the point. */
  public static Curve ofPublicKey(byte[] publicKey) {
    for (Curve curve : values()) {
      if (publicKey.length == curve.g2Bytes()) {
        return curve;
      }
    }
    throw new InvalidPoint(
        "must be " + BN254CX.g2Bytes() + " or " + BLS381.g2Bytes() + " bytes long");
  }

  /** The fastest implementation that runs on this machine. */
  public MPin mpin() {
    return this == BLS381 ? FastestBls381.MPIN : pureJava();
  }

  /** The implementation that needs neither native code nor jblst on the class path. */
  public MPin pureJava() {
    return new Protocol(
        this,
        switch (this) {
          case BN254CX -> new MilagroBn254cx();
          case BLS381 -> new MilagroBls381();
        });
  }

  /** The length of a scalar, and of one coordinate. */
  public int fieldBytes() {
    return fieldBytes;
  }

  int g1Bytes() {
    return 1 + 2 * fieldBytes;
  }

  int g2Bytes() {
    return 4 * fieldBytes;
  }

  BigInteger modulus() {
    return modulus;
  }

  public BigInteger order() {
    return order;
  }
}
