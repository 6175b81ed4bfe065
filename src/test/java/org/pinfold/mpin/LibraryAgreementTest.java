package org.pinfold.mpin;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.milagro.amcl.BLS381.BIG;
import org.apache.milagro.amcl.BLS381.ECP;

/** blst and Milagro share no code, so each checks the other on BLS12-381. */
class LibraryAgreementTest {
  private static final String SEED = "381";
  private static final Curve CURVE = Curve.BLS381;

  private final MPin blst = Implementation.BLS381_ON_BLST.mpin();
  private final MPin milagro = Implementation.BLS381_ON_MILAGRO.mpin();

  @Property(tries = 60, seed = SEED)
  void bothMapToTheSamePoints(@ForAll byte[] id, @ForAll int date) {
    assertThat(blst.identityPoint(id, null).hex()).isEqualTo(milagro.identityPoint(id, null).hex());
    assertThat(blst.permitPoint(id, date).hex()).isEqualTo(milagro.permitPoint(id, date).hex());
  }

  @Property(tries = 40, seed = SEED)
  void bothMultiplyAndAddAlikeInG1(@ForAll byte[] id, @ForAll("scalars") Scalar k) {
    G1 point = blst.identityPoint(id, null);
    G1 product = blst.multiply(point, k);

    assertThat(milagro.multiply(point, k).hex()).isEqualTo(product.hex());
    assertThat(new MilagroBls381().multiplyPublic(point, k).hex()).isEqualTo(product.hex());
    assertThat(milagro.add(point, product).hex()).isEqualTo(blst.add(point, product).hex());
  }

  @Property(tries = 30, seed = SEED)
  void bothMultiplyAndAddAlikeInG2(@ForAll("scalars") Scalar j, @ForAll("scalars") Scalar k) {
    G2 left = blst.serverSecretShare(j);
    G2 right = blst.serverSecretShare(k);

    assertThat(milagro.serverSecretShare(j).hex()).isEqualTo(left.hex());
    assertThat(milagro.add(left, right).hex()).isEqualTo(blst.add(left, right).hex());
  }

  @Property(tries = 60, seed = SEED)
  void bothRefuseADamagedPointForTheSameReason(
      @ForAll byte[] id, @ForAll @IntRange(max = 191) int at, @ForAll @IntRange(max = 7) int bit) {
    byte[] g1 = blst.identityPoint(id, null).bytes();
    byte[] g2 = blst.serverSecretShare(scalar(Sha256.of(id))).bytes();
    g1[at % g1.length] ^= (byte) (1 << bit);
    g2[at] ^= (byte) (1 << bit);

    assertThat(verdict(() -> blst.checkG1(g1)))
        .isEqualTo(verdict(() -> milagro.checkG1(g1)))
        .isNotEqualTo("accepted");
    assertThat(verdict(() -> blst.checkG2(g2)))
        .isEqualTo(verdict(() -> milagro.checkG2(g2)))
        .isNotEqualTo("accepted");
  }

  @Property(tries = 40, seed = SEED)
  void bothJudgeAnyPointOfTheCurveAlike(@ForAll @Size(47) byte[] x) {
    byte[] padded = new byte[BIG.MODBYTES];
    System.arraycopy(x, 0, padded, 1, x.length);
    byte[] point = new byte[CURVE.g1Bytes()];
    new ECP(BIG.fromBytes(padded), 0).toBytes(point, false);

    assertThat(verdict(() -> blst.checkG1(point))).isEqualTo(verdict(() -> milagro.checkG1(point)));
  }

  @Property(tries = 20, seed = SEED)
  void bothAcceptExactlyTheRightAnswer(
      @ForAll byte[] id, @ForAll("scalars") Scalar y, @ForAll boolean right) {
    G1 identity = blst.identityPoint(id, null);
    Scalar s = scalar(Sha256.of(id, id, new byte[] {1}));
    Scalar x = scalar(Sha256.of(id, new byte[] {2}));
    BigInteger secret = right ? s.value() : s.value().add(BigInteger.ONE);
    G1 answer =
        blst.multiply(
            identity, Scalar.reduce(x.value().add(y.value()).multiply(secret).negate(), CURVE));
    Proof proof = new Proof(identity, null, blst.multiply(identity, x), y, answer);

    assertThat(blst.verify(proof, blst.serverSecretShare(s))).isEqualTo(right);
    assertThat(milagro.verify(proof, blst.serverSecretShare(s))).isEqualTo(right);
  }

  /** 0, 1 and −1 make sums that double a point, meet infinity or end there. */
  @Provide
  Arbitrary<Scalar> scalars() {
    return Arbitraries.oneOf(
        Arbitraries.of(-1, 0, 1, 2).map(n -> Scalar.reduce(BigInteger.valueOf(n), CURVE)),
        Arbitraries.bytes().array(byte[].class).ofSize(32).map(LibraryAgreementTest::scalar));
  }

  private static Scalar scalar(byte[] bytes) {
    return Scalar.reduce(new BigInteger(1, bytes), CURVE);
  }

  private static String verdict(Supplier<?> check) {
    try {
      Object unused = check.get();
      return "accepted";
    } catch (InvalidPoint e) {
      return e.getMessage();
    }
  }
}
