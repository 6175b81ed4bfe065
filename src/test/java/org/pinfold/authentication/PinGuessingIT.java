package org.pinfold.authentication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;

import jakarta.json.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.admin.Api;
import org.pinfold.fixture.ClassicDevice;
import org.pinfold.fixture.OlderEnrolment;
import org.pinfold.fixture.StolenToken;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;

/** Guessing the PIN of a stolen classic token through another device. */
class PinGuessingIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);

  @ParameterizedTest
  @EnumSource(Curve.class)
  void theRightGuessFailsLikeAWrongOneByEveryRoute(Curve curve) {
    ClassicDevice victim = ClassicDevice.enrol(project, curve);
    StolenToken stolen = new StolenToken(victim);
    TestDevice own = enrol(curve);

    stolen.guessByPass2(own, PIN).refused(401, "UNSUCCESSFUL_AUTHENTICATION");
    stolen.guessBySignature(own, PIN).refused(401, "INVALID_SIGNATURE");
    stolen.guessByPass2(ClassicDevice.enrol(project, curve), PIN).expect(401);

    own.authenticate(PIN).ok();
    victim.pass1(PIN).finish().ok();
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void anOlderClassicDeviceIsSafeFromNewDevicesAndNoOracleItself(Curve curve) {
    ClassicDevice victim = olderClassic(curve);
    StolenToken stolen = new StolenToken(victim);

    stolen.guessByPass2(enrol(curve), PIN).expect(401);
    stolen.guessByPass2(olderClassic(curve), PIN).expect(401);

    victim.pass1(WRONG_PIN).finish().expect(401);
    victim.pass1(PIN).finish().ok();
    assertThat(api.items("/warnings")).noneMatch(PinGuessingIT::isAboutDevices);
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void anOlderTrustDeviceTellsOnlyAboutOlderClassicTokens(Curve curve) {
    TestDevice oracle = olderTrust(curve);
    StolenToken older = new StolenToken(olderClassic(curve));

    new StolenToken(ClassicDevice.enrol(project, curve)).guessByPass2(oracle, PIN).expect(401);

    // That these succeed shows that the forged proofs of this class are the right ones.
    older.guessByPass2(oracle, PIN).ok();
    older.guessBySignature(oracle, PIN).ok();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOracleThatResetsItsOwnCountStillGetsOnlySevenGuesses(boolean victimIsBlocked) {
    TestDevice oracle = olderTrust(Curve.BLS381);
    StolenToken stolen = new StolenToken(olderClassic(Curve.BLS381));
    for (int i = 0; victimIsBlocked && i < 3; i++) {
      stolen.victim().pass1(WRONG_PIN).finish();
    }

    for (int guess = 1; guess < 7; guess++) {
      stolen.guessByPass2(oracle, "100" + guess).expect(401);
      assertThat(oracle.authenticate(PIN).ok().json())
          .containsKey(guess < 5 ? "jwt" : "dvsRegister");
    }

    stolen.guessByPass2(oracle, "1007").refused(410, "REVOKED_MPINID");
    stolen.guessByPass2(oracle, PIN).refused(410, "REVOKED_MPINID");
  }

  @Test
  void withNothingToGuessAnOlderDeviceIsLeftAlone() {
    TestDevice device = olderTrust(Curve.BLS381);
    olderClassic(Curve.BN254CX);

    for (int i = 0; i < 8; i++) {
      device.authenticate(WRONG_PIN).expect(401);
      assertThat(device.authenticate(PIN).ok().json()).containsKey("jwt");
    }
    assertThat(api.items("/devices?risk=oracle")).isEmpty();
  }

  @Test
  void theOperatorSeesBothKindsUntilTheOracleHasRenewed() {
    TestDevice oracle = olderTrust(Curve.BLS381);
    ClassicDevice exposed = olderClassic(Curve.BLS381);
    ClassicDevice.enrol(project, Curve.BLS381);
    project.enrol();

    assertThat(api.column("/warnings", "code")).contains("EXPOSED_DEVICES", "ORACLE_DEVICES");
    assertThat(api.column("/devices?risk=exposed", "userId")).containsExactly(exposed.userId);
    assertThat(api.column("/devices?risk=oracle&q=device", "userId"))
        .containsExactly(oracle.userId);

    project.change(Map.of("renewOlderDevices", true));
    String token =
        oracle.authenticate(PIN).ok().json().getJsonObject("dvsRegister").getString("token");
    TestDevice renewed = TestDevice.enrol(project, oracle.userId, token);

    assertThat(renewed.authenticate(PIN).ok().json()).containsKey("jwt");
    new StolenToken(exposed).guessByPass2(renewed, PIN).expect(401);
    assertThat(api.items("/warnings")).noneMatch(PinGuessingIT::isAboutDevices);
    assertThat(api.items("/devices?risk=exposed")).isEmpty();
  }

  private static boolean isAboutDevices(JsonObject warning) {
    return warning.getString("code").endsWith("_DEVICES");
  }

  private TestDevice enrol(Curve curve) {
    String userId = TestProject.newAddress();
    return TestDevice.enrol(project, userId, project.activationToken(userId), curve, PIN);
  }

  private TestDevice olderTrust(Curve curve) {
    return OlderEnrolment.of(enrol(curve));
  }

  private ClassicDevice olderClassic(Curve curve) {
    return OlderEnrolment.classic(project, curve);
  }
}
