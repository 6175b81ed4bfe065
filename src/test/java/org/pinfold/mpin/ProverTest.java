package org.pinfold.mpin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A device and a server, talking to each other. */
@ParameterizedClass
@EnumSource(Implementation.class)
class ProverTest {
  private static final byte[] MPIN_ID = {1, 2, 3};

  @Parameter Implementation implementation;

  private MPin mpin;
  private Prover prover;
  private List<Scalar> masterShares;
  private G2 serverSecret;
  private Prover.DeviceKey key;
  private G1 identity;

  @BeforeEach
  void enrol() {
    mpin = implementation.mpin();
    prover = new Prover(mpin);
    masterShares = List.of(mpin.randomScalar(), mpin.randomScalar());
    serverSecret =
        masterShares.stream().map(mpin::serverSecretShare).reduce(mpin::add).orElseThrow();
    key = prover.keyPair();
    identity = mpin.identityPoint(MPIN_ID, mpin.checkG2(key.publicKey().bytes()));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1234, 0", "999999, 9999", "123456, 3456"})
  void onlyTheChosenPinIsAccepted(int chosen, int wrong) {
    assertThat(mpin.verify(proof(chosen, chosen), serverSecret)).isTrue();
    assertThat(mpin.verify(proof(chosen, wrong), serverSecret)).isFalse();
  }

  @Test
  void proofHoldsForNoOtherChallengeKeyOrServer() {
    Proof good = proof(1234, 1234);
    G2 other = prover.keyPair().publicKey();

    assertThat(mpin.verify(good, other)).isFalse();
    assertThat(
            mpin.verify(
                new Proof(identity, other, good.commitment(), good.challenge(), good.answer()),
                serverSecret))
        .isFalse();
    assertThat(
            mpin.verify(
                new Proof(
                    identity,
                    key.publicKey(),
                    good.commitment(),
                    mpin.randomScalar(),
                    good.answer()),
                serverSecret))
        .isFalse();
  }

  @Test
  void classicDeviceNeedsThePermitOfTheDay() {
    assertThat(classicProofHolds(20807, 20807)).isTrue();
    assertThat(classicProofHolds(20807, 20806)).isFalse();
  }

  @Test
  void commitmentThatCancelsTheChallengeProvesNothing() {
    Scalar y = mpin.randomScalar();
    G1 cancelling = mpin.multiply(identity, Scalar.reduce(y.value().negate(), mpin.curve()));

    for (G1 answer : List.of(identity, G1.infinity(mpin.curve()))) {
      assertThat(
              mpin.verify(
                  new Proof(identity, key.publicKey(), cancelling, y, answer), serverSecret))
          .isFalse();
    }
  }

  @Test
  void keysAtInfinityProveNothing() {
    G2 infinity = G2.infinity(mpin.curve());

    assertThat(
            mpin.verify(
                new Proof(identity, infinity, identity, mpin.randomScalar(), identity), infinity))
        .isFalse();
  }

  @Test
  void threadsShareOneInstance() {
    List<Proof> proofs = List.of(proof(1, 1), proof(1, 2));

    assertThat(
            IntStream.range(0, 16)
                .parallel()
                .filter(i -> mpin.verify(proofs.get(i % 2), serverSecret)))
        .containsExactly(0, 2, 4, 6, 8, 10, 12, 14);
  }

  @Test
  void commitmentAnswersOnlyOnce() {
    Prover.Commitment commitment = prover.commit(identity);
    prover.answer(commitment, mpin.randomScalar(), identity, identity, 1, null);

    assertThatIllegalStateException()
        .isThrownBy(
            () -> prover.answer(commitment, mpin.randomScalar(), identity, identity, 1, null));
  }

  @Test
  void pinOutOfRangeIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> proof(-1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> proof(0, 1_000_000));
  }

  @Test
  void timestampMustFitFourUnsignedBytes() {
    assertThat(mpin.signatureChallenge(0xFFFF_FFFFL, identity, MPIN_ID))
        .isNotEqualTo(mpin.signatureChallenge(0x7FFF_FFFFL, identity, MPIN_ID));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mpin.signatureChallenge(1L << 32, identity, MPIN_ID));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mpin.signatureChallenge(-1, identity, MPIN_ID));
  }

  @Test
  void valuesOfTheOtherCurveAreRefused() {
    Curve other = mpin.curve() == Curve.BLS381 ? Curve.BN254CX : Curve.BLS381;

    assertThatIllegalArgumentException()
        .isThrownBy(() -> mpin.add(identity, other.mpin().identityPoint(MPIN_ID, null)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mpin.multiply(identity, Scalar.reduce(BigInteger.TEN, other)));
  }

  private Proof proof(int chosenPin, int typedPin) {
    G1 token = prover.token(identity, sharesOf(identity), key.privateKey(), chosenPin);
    Prover.Commitment commitment = prover.commit(identity);
    Scalar y = mpin.randomScalar();
    G1 answer = prover.answer(commitment, y, identity, token, typedPin, null);
    return new Proof(
        identity,
        key.publicKey(),
        mpin.checkG1(commitment.point().bytes()),
        y,
        mpin.checkG1(answer.bytes()));
  }

  private boolean classicProofHolds(int today, int permitDate) {
    G1 a = mpin.identityPoint(MPIN_ID, null);
    G1 token = prover.token(a, sharesOf(a), null, 0);
    G1 permit =
        sharesOf(mpin.permitPoint(Sha256.of(MPIN_ID), permitDate)).stream()
            .reduce(mpin::add)
            .orElseThrow();
    G1 permitted = mpin.add(a, mpin.permitPoint(Sha256.of(MPIN_ID), today));
    Prover.Commitment commitment = prover.commit(permitted);
    Scalar y = mpin.randomScalar();
    G1 answer = prover.answer(commitment, y, a, token, 0, permit);
    return mpin.verify(new Proof(permitted, null, commitment.point(), y, answer), serverSecret);
  }

  private List<G1> sharesOf(G1 point) {
    return masterShares.stream().map(share -> mpin.multiply(point, share)).toList();
  }
}
