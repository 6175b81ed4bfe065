package org.pinfold.mpin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.milagro.amcl.BN254CX.ECP2;
import org.apache.milagro.amcl.BN254CX.FP2;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PointChecksTest {
  private static final String OUTSIDE_SUBGROUP = "is not in the prime-order subgroup";
  private static final String UNREDUCED = "has a coordinate that is not reduced";

  @ParameterizedTest
  @EnumSource
  void wrongLengthIsRefusedWithTheRightOne(Implementation implementation) {
    MPin mpin = implementation.mpin();
    Curve curve = mpin.curve();
    for (int length :
        List.of(
            0,
            1,
            curve.g1Bytes() - 1,
            curve.g1Bytes() + 1,
            curve.g2Bytes() - 1,
            curve.g2Bytes() + 1)) {
      refused(
          () -> mpin.checkG1(Arrays.copyOf(g1(mpin), length)),
          "must be " + curve.g1Bytes() + " bytes long on " + curve);
      refused(
          () -> mpin.checkG2(Arrays.copyOf(g2(mpin), length)),
          "must be " + curve.g2Bytes() + " bytes long on " + curve);
    }
  }

  @ParameterizedTest
  @EnumSource
  void otherPrefixesAndCompressedFormsAreRefused(Implementation implementation) {
    MPin mpin = implementation.mpin();
    for (int prefix : List.of(0, 2, 3, 6, 7, 0x84)) {
      byte[] point = g1(mpin);
      point[0] = (byte) prefix;
      byte[] compressed = Arrays.copyOf(point, 1 + mpin.curve().fieldBytes());

      refused(() -> mpin.checkG1(point), "must start with 04");
      assertThatThrownBy(() -> mpin.checkG1(compressed)).isInstanceOf(InvalidPoint.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyCoordinatePlusTheModulusIsRefused(Implementation implementation) {
    MPin mpin = implementation.mpin();
    Curve curve = mpin.curve();
    for (int at = 0; at < curve.g2Bytes(); at += curve.fieldBytes()) {
      byte[] point = plus(g2(mpin), at, curve.modulus(), curve);
      refused(() -> mpin.checkG2(point), UNREDUCED);
    }
    for (int at = 1; at < curve.g1Bytes(); at += curve.fieldBytes()) {
      byte[] point = plus(g1(mpin), at, curve.modulus(), curve);
      refused(() -> mpin.checkG1(point), UNREDUCED);
    }
  }

  @ParameterizedTest
  @EnumSource
  void pointNextToTheCurveIsRefused(Implementation implementation) {
    MPin mpin = implementation.mpin();

    refused(
        () -> mpin.checkG1(plus(g1(mpin), 1, BigInteger.ONE, mpin.curve())), "is not on the curve");
    refused(
        () -> mpin.checkG2(plus(g2(mpin), 0, BigInteger.ONE, mpin.curve())), "is not on the curve");
  }

  @ParameterizedTest
  @EnumSource(names = {"BLS381_ON_MILAGRO", "BLS381_ON_BLST"})
  void blstFlagBitsAreRefused(Implementation implementation) {
    MPin mpin = implementation.mpin();
    for (int flag : List.of(0x80, 0x40, 0x20)) {
      BigInteger bit = BigInteger.valueOf(flag).shiftLeft(47 * 8);

      refused(() -> mpin.checkG1(plus(g1(mpin), 1, bit, Curve.BLS381)), UNREDUCED);
      refused(() -> mpin.checkG2(plus(g2(mpin), 48, bit, Curve.BLS381)), UNREDUCED);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BLS381_ON_MILAGRO", "BLS381_ON_BLST"})
  void pointOfOrderThreeIsRefusedAloneOrAddedToAGoodOne(Implementation implementation) {
    MPin mpin = implementation.mpin();
    for (BigInteger y : List.of(BigInteger.TWO, Curve.BLS381.modulus().subtract(BigInteger.TWO))) {
      byte[] small = plus(G1.infinity(Curve.BLS381).bytes(), 49, y, Curve.BLS381);
      G1 mixed = Curve.BLS381.pureJava().add(G1.trusted(small), G1.trusted(g1(mpin)));

      refused(() -> mpin.checkG1(small), OUTSIDE_SUBGROUP);
      refused(() -> mpin.checkG1(mixed.bytes()), OUTSIDE_SUBGROUP);
    }
  }

  @Test
  void bn254cxTwistPointOutsideTheSubgroupIsRefused() {
    ECP2 onTwist = new ECP2();
    for (int x = 1; onTwist.is_infinity(); x++) {
      onTwist = new ECP2(new FP2(x));
    }
    byte[] point = new byte[Curve.BN254CX.g2Bytes()];
    onTwist.toBytes(point);

    refused(() -> Curve.BN254CX.mpin().checkG2(point), OUTSIDE_SUBGROUP);
  }

  @ParameterizedTest
  @EnumSource
  void publicKeyTellsItsCurveByLength(Curve curve) {
    assertThat(Curve.ofPublicKey(g2(curve.mpin()))).isEqualTo(curve);
    refused(() -> Curve.ofPublicKey(g1(curve.mpin())), "must be 128 or 192 bytes long");
  }

  @ParameterizedTest
  @EnumSource
  void checkedPointIsImmutableAndPrintsNoContent(Curve curve) {
    byte[] source = g1(curve.mpin());
    G1 point = curve.mpin().checkG1(source);

    source[1]++;
    point.bytes()[2]++;

    assertThat(point)
        .isEqualTo(G1.trusted(g1(curve.mpin())))
        .hasToString("G1[" + curve.g1Bytes() + " bytes]");
  }

  private static void refused(ThrowingCallable check, String predicate) {
    assertThatThrownBy(check).isInstanceOf(InvalidPoint.class).hasMessage(predicate);
  }

  private static byte[] g1(MPin mpin) {
    return mpin.identityPoint(new byte[] {1}, null).bytes();
  }

  private static byte[] g2(MPin mpin) {
    return mpin.serverSecretShare(Scalar.reduce(BigInteger.TEN, mpin.curve())).bytes();
  }

  private static byte[] plus(byte[] point, int at, BigInteger addend, Curve curve) {
    int n = curve.fieldBytes();
    String sum = new BigInteger(1, point, at, n).add(addend).toString(16);
    System.arraycopy(
        HexFormat.of().parseHex("0".repeat(2 * n - sum.length()) + sum), 0, point, at, n);
    return point;
  }
}
