package org.pinfold.mpin;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import supranational.blst.P1;
import supranational.blst.P1_Affine;
import supranational.blst.P2;
import supranational.blst.P2_Affine;
import supranational.blst.Pairing;

/**
 * BLS12-381 on blst.
 *
 * <p>jblst keeps every value in a Java {@code long[]}, so there is no native memory to free. It
 * unpacks its library to a new temporary file for each class loader, which lets a WAR redeploy. The
 * library asks the CPU whether it has ADX, and carries code for both answers.
 */
final class Blst implements Groups {
  private static final Curve CURVE = Curve.BLS381;
  private static final int N = CURVE.fieldBytes();
  private static final int COMPRESSED_FLAG = 0x80;

  /** (x − 1)² / 3: the whole cofactor, where RFC 9380 §8.8.1 uses a shorter one. */
  private static final BigInteger COFACTOR = new BigInteger("396c8c005555e1568c00aaab0000aaab", 16);

  // The first native call: where the library cannot load, construction fails and nothing later.
  private final G2 generator = encode(P2.generator());

  @Override
  public boolean isOnCurve(G1 point) {
    // blst refuses to decode (0, ±2), which are on the curve, because they have order 3.
    return decodable(() -> decode(point)).isPresent() || hasOrderThree(point);
  }

  @Override
  public boolean isOnCurve(G2 point) {
    return decodable(() -> decode(point)).isPresent();
  }

  @Override
  public boolean isInSubgroup(G1 pointOnCurve) {
    return !hasOrderThree(pointOnCurve) && decode(pointOnCurve).in_group();
  }

  @Override
  public boolean isInSubgroup(G2 pointOnCurve) {
    return decode(pointOnCurve).in_group();
  }

  @Override
  public G1 map(byte[] digest) {
    for (BigInteger x = new BigInteger(1, digest); ; x = x.add(BigInteger.ONE)) {
      byte[] compressed = compressed(x);
      Optional<P1_Affine> found = decodable(() -> new P1_Affine(compressed));
      if (found.isPresent()) {
        boolean oddY = (found.get().serialize()[2 * N - 1] & 1) == 1;
        // Below 176 bits blst multiplies without the endomorphism, which only suits the subgroup.
        return encode(found.get().to_jacobian().cneg(oddY).mult(COFACTOR));
      }
    }
  }

  @Override
  public G2 generator() {
    return generator;
  }

  @Override
  public G1 add(G1 left, G1 right) {
    return encode(decode(left).to_jacobian().add(decode(right)));
  }

  @Override
  public G2 add(G2 left, G2 right) {
    return encode(decode(left).to_jacobian().add(decode(right)));
  }

  @Override
  public G1 multiply(G1 point, Scalar secret) {
    return encode(decode(point).to_jacobian().mult(decode(secret)));
  }

  @Override
  public G2 multiply(G2 point, Scalar secret) {
    return encode(decode(point).to_jacobian().mult(decode(secret)));
  }

  @Override
  public G1 multiplyPublic(G1 point, Scalar scalar) {
    return multiply(point, scalar);
  }

  @Override
  public boolean pairingsCancel(G1 p, G2 q, G1 r, G2 s) {
    // Aggregated pairs share one Miller loop. Nothing is hashed, so the tag is never read.
    Pairing product = new Pairing(true, "");
    product.raw_aggregate(decode(q), decode(p));
    product.raw_aggregate(decode(s), decode(r));
    return product.as_fp12().final_exp().is_one();
  }

  /** jblst reports every bad encoding as a plain RuntimeException. */
  private static <T> Optional<T> decodable(Supplier<T> decoder) {
    try {
      return Optional.of(decoder.get());
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  private static boolean hasOrderThree(G1 point) {
    byte[] bytes = point.bytes();
    BigInteger y = new BigInteger(1, bytes, 1 + N, N);
    return new BigInteger(1, bytes, 1, N).signum() == 0
        && y.min(CURVE.modulus().subtract(y)).equals(BigInteger.TWO);
  }

  private static byte[] compressed(BigInteger x) {
    byte[] digits = x.toByteArray();
    byte[] bytes = new byte[N];
    System.arraycopy(digits, 0, bytes, N - digits.length, digits.length);
    bytes[0] = (byte) COMPRESSED_FLAG;
    return bytes;
  }

  private static supranational.blst.Scalar decode(Scalar scalar) {
    return new supranational.blst.Scalar().from_bendian(scalar.bytesOfLength(N));
  }

  private static P1_Affine decode(G1 point) {
    byte[] bytes = point.bytesOfLength(CURVE.g1Bytes());
    return point.isInfinity()
        ? new P1_Affine()
        : new P1_Affine(Arrays.copyOfRange(bytes, 1, bytes.length));
  }

  private static P2_Affine decode(G2 point) {
    byte[] bytes = point.bytesOfLength(CURVE.g2Bytes());
    return point.isInfinity() ? new P2_Affine() : new P2_Affine(swapRealAndImaginary(bytes));
  }

  private static G1 encode(P1 point) {
    if (point.is_inf()) {
      return G1.infinity(CURVE);
    }
    byte[] bytes = new byte[CURVE.g1Bytes()];
    bytes[0] = G1.UNCOMPRESSED;
    System.arraycopy(point.serialize(), 0, bytes, 1, 2 * N);
    return new G1(bytes);
  }

  private static G2 encode(P2 point) {
    return point.is_inf() ? G2.infinity(CURVE) : new G2(swapRealAndImaginary(point.serialize()));
  }

  /** The wire has each coordinate's real part first, and blst its imaginary part. */
  private static byte[] swapRealAndImaginary(byte[] bytes) {
    byte[] swapped = new byte[bytes.length];
    for (int at = 0; at < bytes.length; at += 2 * N) {
      System.arraycopy(bytes, at, swapped, at + N, N);
      System.arraycopy(bytes, at + N, swapped, at, N);
    }
    return swapped;
  }
}
