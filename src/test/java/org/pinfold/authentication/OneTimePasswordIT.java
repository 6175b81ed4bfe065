package org.pinfold.authentication;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class OneTimePasswordIT extends ServerTest {
  private final TestProject project = TestProject.custom(server(), Map.of("otpEnabled", true));
  private final TestDevice phone = project.enrol();
  private final Reply issued = issue(TestProject.PIN).ok();
  private final String otp = issued.text("otp");
  private final String wrong = otp.equals("000000") ? "000001" : "000000";

  private Reply issue(String pin) {
    return phone.pass1(pin, "otp").finish();
  }

  private Reply verify(String userId, String password) {
    return project.backEnd("/otp/verify", Map.of("userId", userId, "otp", password));
  }

  @Test
  void passwordHasSixDigitsForAMinuteAndVerifiesOnce() {
    assertThat(otp).matches("[0-9]{6}");
    assertThat(issued.json().getInt("ttlSeconds")).isEqualTo(60);
    assertThat(issued.json().getInt("expireTime") - issued.json().getInt("nowTime")).isEqualTo(60);

    assertThat(Http.atOnce(4, i -> verify(phone.userId, otp).status()))
        .containsExactlyInAnyOrder(200, 401, 401, 401);
  }

  @Test
  void typedFormsWorkAndTwoSlipsAreForgiven() {
    verify(phone.userId, wrong).expect(401);
    verify(phone.userId, "").expect(401);

    Reply reply =
        verify(
                " " + phone.userId.toUpperCase(Locale.ROOT),
                otp.substring(0, 3) + " " + otp.substring(3))
            .ok();

    assertThat(reply.text("userId")).isEqualTo(phone.userId);
    assertThat(reply.json().getJsonArray("groups")).isEmpty();
  }

  @Test
  void threeWrongGuessesAtOnceKillIt() {
    Http.atOnce(3, i -> verify(phone.userId, wrong).expect(401));

    verify(phone.userId, otp).expect(401);
    verify(phone.userId, issue(TestProject.PIN).ok().text("otp")).ok();
  }

  @Test
  void expiredPasswordIsRefused() {
    project.age("one_time_password", "expires_at", Duration.ofSeconds(60));

    verify(phone.userId, otp).expect(401);
  }

  @Test
  void wrongPinGetsNoPasswordAndLeavesTheLiveOne() {
    issue(TestProject.WRONG_PIN).refused(401, "UNSUCCESSFUL_AUTHENTICATION");

    verify(phone.userId, otp).ok();
  }

  @Test
  void revokingTheDeviceEndsItsPassword() {
    phone.revoke();

    verify(phone.userId, otp).expect(401);
  }

  @Test
  void otherUsersAndStrangersGetTheSameRefusalAndSpendNoGuess() {
    assertThat(
            Stream.of(project.enrol().userId, TestProject.newAddress(), "not an address")
                .map(user -> verify(user, otp).expect(401).body())
                .distinct())
        .hasSize(1);
    Http.atOnce(
        3,
        i ->
            project
                .post("/otp/verify", Map.of("userId", phone.userId, "otp", wrong))
                .refused(401, "UNAUTHORIZED"));

    verify(phone.userId, otp).ok();
  }

  @Test
  void projectIssuesNoneUnlessItEnablesThem() {
    TestDevice device = TestProject.custom(server()).enrol();

    device
        .project
        .post(
            "/rps/v2/pass1",
            Map.of("mpin_id", device.mpinId, "U", device.somePoint(), "scope", List.of("otp")))
        .refused(403, "OTP_DISABLED");
  }
}
