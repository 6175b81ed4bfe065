package org.pinfold.mpin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Exchanges recorded from real clients. */
class VectorsTest {
  private static final Map<String, String> REFUSALS =
      Map.of(
          "on the curve, outside the subgroup", "is not in the prime-order subgroup",
          "on the twist, outside the subgroup", "is not in the prime-order subgroup",
          "off the curve", "is not on the curve",
          "coordinate not reduced", "has a coordinate that is not reduced",
          "all zero", "is the point at infinity");

  @ParameterizedTest
  @EnumSource
  void serverSecretIsTheSumOfItsShares(Implementation implementation) throws Exception {
    MPin mpin = implementation.mpin();
    List<Scalar> shares = masterShares(mpin);

    G2 secret =
        mpin.add(mpin.serverSecretShare(shares.get(0)), mpin.serverSecretShare(shares.get(1)));

    assertThat(secret.hex()).isEqualTo(keys(mpin).get("serverSecret"));
    assertThat(mpin.serverSecretShare(Scalar.reduce(BigInteger.ONE, mpin.curve())).hex())
        .isEqualTo(keys(mpin).get("generatorG2"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void exchangeGivesItsStatedResult(Implementation implementation, Map<String, Object> exchange)
      throws Exception {
    MPin mpin = implementation.mpin();
    boolean classic = exchange.get("kind").equals("classic");
    byte[] mpinId = bytes(exchange, "mpinId");
    G2 publicKey = classic ? null : mpin.checkG2(bytes(exchange, "publicKey"));
    G1 commitment = mpin.checkG1(bytes(exchange, classic ? "UT" : "U"));

    G1 identity = mpin.identityPoint(mpinId, publicKey);
    assertThat(identity.hex()).isEqualTo(exchange.get("identityPoint"));
    assertThat(sharesOf(mpin, identity)).isEqualTo(exchange.get("clientSecretShares"));
    if (classic) {
      G1 permit = mpin.permitPoint(Sha256.of(mpinId), JSONObjectUtils.getInt(exchange, "date"));
      assertThat(sharesOf(mpin, permit)).isEqualTo(exchange.get("timePermitShares"));
      identity = mpin.add(identity, permit);
    }
    if (exchange.get("kind").equals("signature")) {
      long timestamp = JSONObjectUtils.getLong(exchange, "timestamp");
      assertThat(mpin.signatureChallenge(timestamp, commitment, bytes(exchange, "hash")).hex())
          .isEqualTo(exchange.get("y"));
    }
    Proof proof =
        new Proof(
            identity,
            publicKey,
            commitment,
            Scalar.trusted(bytes(exchange, "y")),
            mpin.checkG1(bytes(exchange, "V")));

    assertThat(mpin.verify(proof, G2.trusted(bytes(keys(mpin), "serverSecret"))))
        .isEqualTo(exchange.get("accept"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void badPointIsRefusedForItsStatedReason(Implementation implementation, Map<String, Object> bad) {
    MPin mpin = implementation.mpin();
    byte[] point = bytes(bad, "point");

    assertThatThrownBy(
            bad.get("group").equals("G1") ? () -> mpin.checkG1(point) : () -> mpin.checkG2(point))
        .isInstanceOf(InvalidPoint.class)
        .hasMessage(REFUSALS.get((String) bad.get("why")));
  }

  static Stream<Arguments> cases() throws Exception {
    return onEveryImplementation("cases", "kind");
  }

  static Stream<Arguments> refusals() throws Exception {
    return onEveryImplementation("refuse", "why");
  }

  private static Stream<Arguments> onEveryImplementation(String list, String label)
      throws Exception {
    return Arrays.stream(JSONObjectUtils.getJSONObjectArray(vectors(), list))
        .flatMap(
            vector ->
                Arrays.stream(Implementation.values())
                    .filter(
                        each -> each.mpin().curve() == Curve.valueOf((String) vector.get("curve")))
                    .map(each -> Arguments.of(each, named((String) vector.get(label), vector))));
  }

  private static List<String> sharesOf(MPin mpin, G1 point) throws Exception {
    return masterShares(mpin).stream().map(share -> mpin.multiply(point, share).hex()).toList();
  }

  private static List<Scalar> masterShares(MPin mpin) throws Exception {
    return JSONObjectUtils.getStringList(keys(mpin), "masterShares").stream()
        .map(hex -> Scalar.trusted(HexFormat.of().parseHex(hex)))
        .toList();
  }

  private static Map<String, Object> keys(MPin mpin) throws Exception {
    return JSONObjectUtils.getJSONObject(
        JSONObjectUtils.getJSONObject(vectors(), "curves"), mpin.curve().name());
  }

  private static byte[] bytes(Map<String, Object> json, String field) {
    return HexFormat.of().parseHex((String) json.get(field));
  }

  private static Map<String, Object> vectors() throws Exception {
    try (InputStream in = VectorsTest.class.getResourceAsStream("/vectors/mpin.json")) {
      return JSONObjectUtils.parse(new String(in.readAllBytes(), UTF_8));
    }
  }
}
