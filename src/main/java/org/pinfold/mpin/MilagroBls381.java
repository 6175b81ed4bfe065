package org.pinfold.mpin;

import java.math.BigInteger;
import org.apache.milagro.amcl.BLS381.BIG;
import org.apache.milagro.amcl.BLS381.ECP;
import org.apache.milagro.amcl.BLS381.ECP2;
import org.apache.milagro.amcl.BLS381.PAIR;
import org.apache.milagro.amcl.BLS381.ROM;

/**
 * BLS12-381 on Milagro, whose objects are mutable and so never outlive a call.
 *
 * <p>Milagro has a separate set of classes for each curve, with no common type. That is why this
 * file mirrors {@link MilagroBn254cx}: change the two together.
 */
final class MilagroBls381 implements Groups {
  static final BigInteger MODULUS = new BigInteger(new BIG(ROM.Modulus).toString(), 16);
  static final BigInteger ORDER = new BigInteger(new BIG(ROM.CURVE_Order).toString(), 16);

  private static final int G1_BYTES = 1 + 2 * BIG.MODBYTES;
  private static final int G2_BYTES = 4 * BIG.MODBYTES;

  // Milagro decodes whatever is off the curve as infinity.
  @Override
  public boolean isOnCurve(G1 point) {
    return !ECP.fromBytes(point.bytes()).is_infinity();
  }

  @Override
  public boolean isOnCurve(G2 point) {
    return !ECP2.fromBytes(point.bytes()).is_infinity();
  }

  @Override
  public boolean isInSubgroup(G1 pointOnCurve) {
    // Not PAIR.G1mul, whose shortcut assumes what is being tested.
    return decode(pointOnCurve).mul(new BIG(ROM.CURVE_Order)).is_infinity();
  }

  @Override
  public boolean isInSubgroup(G2 pointOnCurve) {
    // Not PAIR.G2mul, whose shortcut assumes what is being tested.
    return decode(pointOnCurve).mul(new BIG(ROM.CURVE_Order)).is_infinity();
  }

  @Override
  public G1 map(byte[] digest) {
    byte[] padded = new byte[BIG.MODBYTES];
    System.arraycopy(digest, 0, padded, padded.length - digest.length, digest.length);
    return encode(ECP.mapit(padded));
  }

  @Override
  public G2 generator() {
    return encode(ECP2.generator());
  }

  @Override
  public G1 add(G1 left, G1 right) {
    ECP sum = decode(left);
    sum.add(decode(right));
    return encode(sum);
  }

  @Override
  public G2 add(G2 left, G2 right) {
    ECP2 sum = decode(left);
    sum.add(decode(right));
    return encode(sum);
  }

  @Override
  public G1 multiply(G1 point, Scalar secret) {
    return encode(decode(point).mul(fullLength(secret)));
  }

  @Override
  public G2 multiply(G2 point, Scalar secret) {
    return encode(decode(point).mul(fullLength(secret)));
  }

  @Override
  public G1 multiplyPublic(G1 point, Scalar scalar) {
    BIG reduced = decode(scalar);
    reduced.mod(new BIG(ROM.CURVE_Order));
    return encode(PAIR.G1mul(decode(point), reduced));
  }

  @Override
  public boolean pairingsCancel(G1 p, G2 q, G1 r, G2 s) {
    return PAIR.fexp(PAIR.ate2(decode(q), decode(p), decode(s), decode(r))).isunity();
  }

  /**
   * Milagro's ladder takes one step for every four bits of the scalar, which would show how long a
   * PIN is. Adding the order keeps the result, and gives every reduced scalar as many steps.
   */
  private static BIG fullLength(Scalar secret) {
    BIG padded = decode(secret).plus(new BIG(ROM.CURVE_Order));
    padded.norm();
    return padded;
  }

  private static BIG decode(Scalar scalar) {
    return BIG.fromBytes(scalar.bytesOfLength(BIG.MODBYTES));
  }

  private static ECP decode(G1 point) {
    ECP decoded = ECP.fromBytes(point.bytesOfLength(G1_BYTES));
    if (decoded.is_infinity() && !point.isInfinity()) {
      throw new IllegalArgumentException(point + " is not on the curve");
    }
    return decoded;
  }

  private static ECP2 decode(G2 point) {
    ECP2 decoded = ECP2.fromBytes(point.bytesOfLength(G2_BYTES));
    if (decoded.is_infinity() && !point.isInfinity()) {
      throw new IllegalArgumentException(point + " is not on the curve");
    }
    return decoded;
  }

  private static G1 encode(ECP point) {
    if (point.is_infinity()) {
      return G1.infinity(Curve.BLS381);
    }
    byte[] bytes = new byte[G1_BYTES];
    point.toBytes(bytes, false);
    return new G1(bytes);
  }

  private static G2 encode(ECP2 point) {
    if (point.is_infinity()) {
      return G2.infinity(Curve.BLS381);
    }
    byte[] bytes = new byte[G2_BYTES];
    point.toBytes(bytes);
    return new G2(bytes);
  }
}
