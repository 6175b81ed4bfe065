package org.pinfold.authentication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;

import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;

class SignatureIT extends ServerTest {
  private static final String HASH = "ab".repeat(32);
  private static final long TIME = 1_800_000_000L;
  private static TestProject project;

  @BeforeAll
  static void createProject() {
    project = TestProject.custom(server());
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void aRightSignatureEarnsACertificate(Curve curve) {
    String userId = TestProject.newAddress();
    TestDevice device =
        TestDevice.enrol(project, userId, project.activationToken(userId), curve, PIN);
    String certificate = verify(device.sign(PIN, HASH, TIME), TIME).ok().text("certificate");
    assertThat(TestClient.verified(certificate, project.url + "/dvs/jwks"))
        .containsEntry("hash", HASH)
        .containsEntry("sub", userId)
        .containsKeys("cAt", "exp");
  }

  @Test
  void aProjectThatRefusesTheLegacyCurveCertifiesNothingOnIt() {
    TestProject strict = TestProject.custom(server());
    String userId = TestProject.newAddress();
    TestDevice device =
        TestDevice.enrol(strict, userId, strict.activationToken(userId), Curve.BN254CX, PIN);
    strict.change(Map.of("allowLegacyCurve", false));

    strict
        .backEnd(
            "/dvs/verify", Map.of("signature", device.sign(PIN, HASH, TIME), "timestamp", TIME))
        .refused(403, "LEGACY_CURVE_REFUSED");
  }

  @Test
  void wrongOnesCountAndARightOneResetsNothing() {
    TestDevice device = project.enrol();
    Map<String, Object> right = device.sign(PIN, HASH, TIME);
    verify(device.sign(WRONG_PIN, HASH, TIME), TIME).refused(401, "INVALID_SIGNATURE");
    verify(right, TIME + 1).refused(401, "INVALID_SIGNATURE");
    verify(right, TIME).ok();
    verify(device.sign(WRONG_PIN, HASH, TIME), TIME).refused(410, "REVOKED_MPINID");
    verify(right, TIME).refused(410, "REVOKED_MPINID");
  }

  @Test
  void wrongOnesAtOnceGetThreeTested() {
    TestDevice device = project.enrol();
    Map<String, Object> wrong = device.sign(WRONG_PIN, HASH, TIME);
    assertThat(Http.atOnce(20, i -> verify(wrong, TIME).status()))
        .filteredOn(status -> status != 410)
        .containsExactly(401, 401);
  }

  @Test
  void verifyingTakesTheApplicationsCredentialsAndATimestampOfFourBytes() {
    Map<String, Object> signature = project.enrol().sign(PIN, HASH, TIME);
    project
        .post("/dvs/verify", Map.of("signature", signature, "timestamp", TIME))
        .refused(401, "UNAUTHORIZED");
    assertThat(verify(signature, TIME * 1000).refused(400, "INVALID_REQUEST").context("field"))
        .isEqualTo("timestamp");
  }

  private static Reply verify(Map<String, Object> signature, long timestamp) {
    return project.backEnd("/dvs/verify", Map.of("signature", signature, "timestamp", timestamp));
  }
}
