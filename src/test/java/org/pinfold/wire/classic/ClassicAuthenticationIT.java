package org.pinfold.wire.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinfold.fixture.ClassicDevice;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;

class ClassicAuthenticationIT extends ServerTest {
  private TestProject project;
  private ClassicDevice device;

  @BeforeEach
  void enrol() {
    project = TestProject.custom(server(), Map.of("otpEnabled", true));
    device = ClassicDevice.enrol(project, Curve.BN254CX);
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void rightPinEarnsAJwtOnceAndThirdWrongOneBlocks(Curve curve) {
    ClassicDevice phone = ClassicDevice.enrol(project, curve);
    Reply pass2 = phone.pass1(PIN).pass2();

    assertThat(
            TestClient.verified(
                phone.verdict(pass2).ok().text("jwt"), project.url + "/.well-known/jwks"))
        .containsEntry("sub", phone.userId);
    phone.verdict(pass2).expect(408);

    assertThat(
            Stream.of(WRONG_PIN, WRONG_PIN, WRONG_PIN, PIN)
                .map(pin -> phone.pass1(pin).finish().status()))
        .containsExactly(401, 401, 410, 410);
  }

  @Test
  void proofWithoutAPermitFails() {
    device.pass1(PIN, null).finish().refused(401, "UNSUCCESSFUL_AUTHENTICATION");
  }

  /** Proves as if pass 1 had come so long after the end of the permit's day. */
  private Reply afterMidnight(String pin, Duration late) {
    ClassicDevice.Permit permit = device.permit();
    ClassicDevice.Pending pending = device.pass1(pin, permit);
    Instant then = Instant.EPOCH.plus(Duration.ofDays(permit.date() + 1L)).plus(late);
    project.age("challenge", "expires_at", Duration.between(then, Instant.now()));
    return pending.finish();
  }

  @Test
  void yesterdaysPermitWorksJustAfterMidnightAndNoLater() {
    afterMidnight(PIN, Duration.ofMinutes(5)).ok();
    assertThat(afterMidnight(WRONG_PIN, Duration.ofMinutes(5)).expect(401).context("attemptsLeft"))
        .isEqualTo("2");
    assertThat(afterMidnight(PIN, Duration.ofMinutes(20)).expect(401).context("attemptsLeft"))
        .isEqualTo("1");
    afterMidnight(PIN, Duration.ofDays(1).plusMinutes(5)).expect(410);
  }

  @Test
  void permitsAreRecordedSealedAndReusedUntilTheirDayEnds() {
    String query =
        "select cast(sealed as text) || ' ' || cast(extract(epoch from expires_at) as bigint) from time_permit where project_id = ?";
    ClassicDevice.Permit permit = device.permit();
    List<String> recorded = Sql.column(server(), query, project.id);

    assertThat(device.permit()).isEqualTo(permit);

    assertThat(Sql.column(server(), query, project.id))
        .containsExactlyInAnyOrderElementsOf(recorded);
    assertThat(recorded)
        .hasSizeGreaterThanOrEqualTo(2)
        .allMatch(row -> row.endsWith(" " + (permit.date() + 1L) * 86_400));
    assertThat(Sql.dump(server())).doesNotContain(device.firstPermitShare().text("timePermit"));
  }

  @Test
  void revocationActsAtOnceWhateverPermitTheDeviceHolds() {
    ClassicDevice.Permit permit = device.permit();

    project.adminUser("POST", device.userId, "/revocation").ok();
    device.firstPermitShare().expect(410);
    device.firstSecretShare(device.regOtt).expect(410);
    device.pass1(PIN, permit).finish().expect(410);

    project.adminUser("DELETE", device.userId, "/revocation").ok();
    device.pass1(PIN, permit).finish().ok();

    int id =
        project
            .adminUser("GET", device.userId, "")
            .json()
            .getJsonArray("devices")
            .getJsonObject(0)
            .getInt("id");
    project.adminUser("POST", device.userId, "/devices/" + id + "/revocation").ok();
    device.firstPermitShare().expect(410);
    device.pass1(PIN, permit).finish().expect(410);
  }

  @Test
  void wrongPinGetsAnOtpThatNeverVerifies() {
    Reply wrong = device.pass1(WRONG_PIN).with("OTP", true).pass2();
    assertThat(wrong.text("OTP")).matches("\\d{6}");
    device.verdict(wrong).expect(401);
    project
        .backEnd("/otp/verify", Map.of("userId", device.userId, "otp", wrong.text("OTP")))
        .expect(401);

    Reply right = device.pass1(PIN).with("OTP", true).pass2();
    JsonObject times = device.verdict(right).ok().json();

    assertThat(right.json().keySet()).isEqualTo(wrong.json().keySet());
    assertThat(
            times.getJsonNumber("expireTime").longValue()
                - times.getJsonNumber("nowTime").longValue())
        .isEqualTo(60_000);
    project.backEnd("/otp/verify", Map.of("userId", device.userId, "otp", right.text("OTP"))).ok();
  }

  @Test
  void pageWithItsOwnAccessNumberCollectsAJwt() {
    Reply opened = ClassicDevice.send("POST", device.url("getAccessNumberURL"), Map.of()).ok();
    String number = opened.text("accessNumber");
    assertThat(opened.json().getInt("ttlSeconds")).isEqualTo(120);
    assertThat(
            ClassicDevice.send(
                    "POST", device.url("codeStatusURL"), Map.of("status", "wid", "wid", number))
                .ok()
                .text("appName"))
        .isEqualTo("Test project");

    assertThat(device.pass1(PIN).with("WID", number).finish().ok().text("logoutURL")).isEmpty();

    Reply polled =
        ClassicDevice.send(
                "POST", device.url("accessNumberURL"), Map.of("webOTT", opened.text("webOTT")))
            .ok();
    assertThat(TestClient.verified(polled.text("jwt"), project.url + "/.well-known/jwks"))
        .containsEntry("sub", device.userId);
    device.pass1(PIN).with("WID", number).finish().expect(412);
  }

  @Test
  void deviceSpeaksOnlyTheDialectThatItEnrolledWith() {
    String point = device.somePoint();
    Map<String, Object> classic =
        Map.of("mpin_id", device.mpinId, "U", point, "V", point, "scope", List.of("jwt"));
    ClassicDevice.Pending pending = device.pass1(PIN);
    project.post("/rps/v2/pass1", classic).refused(400, "EXPIRED_MPINID");
    project.post("/rps/v2/pass2", classic).refused(400, "EXPIRED_MPINID");
    project
        .backEnd(
            "/dvs/verify",
            Map.of(
                "timestamp",
                1,
                "signature",
                Map.of("mpinId", device.mpinId, "hash", "00", "u", point, "v", point)))
        .refused(400, "EXPIRED_MPINID");
    Reply pass2 = pending.pass2();
    project
        .post("/rps/v2/authenticate", Map.of("authOTT", pass2.text("authOTT")))
        .refused(400, "INVALID_AUTH_OTT");
    device.verdict(pass2).ok();

    TestDevice trust = project.enrol();
    Map<String, Object> other =
        Map.of("mpin_id", trust.mpinId, "UT", trust.somePoint(), "V", trust.somePoint());
    TestDevice.Pending proof = trust.pass1(PIN, "jwt");
    project.post("/rps/pass1", other).refused(400, "EXPIRED_MPINID");
    project.post("/rps/pass2", other).refused(400, "EXPIRED_MPINID");
    Http.get(device.url("timePermitsURL") + "/" + trust.mpinId).expect(410);
    device.verdict(proof.pass2()).expect(408);
  }

  @Test
  void commitmentOffTheCurveIsRefusedByName() {
    Reply reply =
        project.post("/rps/pass1", Map.of("mpin_id", device.mpinId, "UT", "04" + "01".repeat(64)));

    assertThat(reply.refused(400, "INVALID_POINT").context("field")).isEqualTo("UT");
  }

  @Test
  void legacyDeviceIsNeverAskedToRenewAndStopsWithItsCurve() {
    project.change(Map.of("upgradeCurve", true));
    assertThat(device.pass1(PIN).finish().ok().json()).containsKey("jwt");

    project.change(Map.of("allowLegacyCurve", false));
    device.pass1(PIN).finish().refused(403, "LEGACY_CURVE_REFUSED");
  }
}
