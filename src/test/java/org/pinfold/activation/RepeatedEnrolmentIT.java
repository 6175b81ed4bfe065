package org.pinfold.activation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.Api;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

/** An activation token is spent once its device has both shares, and not before. */
class RepeatedEnrolmentIT extends ServerTest {
  private final TestProject project = TestProject.custom(server(), Map.of("maxDevices", 1));
  private final String userId = TestProject.newAddress();
  private final String token = project.activationToken(userId);
  private final Reply first = TestDevice.register(project, userId, token).ok();

  @Test
  void afterOneShareTheSameDeviceGetsANewKeyAndThenTheTokenIsSpent() {
    fetchShare(0);

    TestDevice device = TestDevice.enrol(project, userId, token);

    assertThat(device.mpinId).isEqualTo(first.text("mpinId"));
    assertSpent();
    device.authenticate(PIN).ok();
    assertThat(Api.of(project).items("/devices")).hasSize(1);
  }

  @Test
  void anEnrolmentUnderWayIsNotTakenOverUntilItsTicketsHaveExpired() {
    assertSpent();

    project.age("activation", "used_at", Duration.ofMinutes(3));

    TestDevice.enrol(project, userId, token).authenticate(PIN).ok();
  }

  @Test
  void bothSharesSpendTheTokenForGood() {
    Http.atOnce(2, this::fetchShare);

    project.age("activation", "used_at", Duration.ofMinutes(3));

    assertSpent();
  }

  @Test
  void ofTwoRepetitionsAtOnceOneSucceeds() {
    fetchShare(0);

    assertThat(Http.atOnce(4, i -> TestDevice.register(project, userId, token).status()))
        .containsExactlyInAnyOrder(200, 400, 400, 400);
  }

  @Test
  void aRevokedDeviceDoesNotComeBack() {
    fetchShare(0);
    Api api = Api.of(project);
    project
        .adminUser(
            "POST", userId, "/devices/" + api.column("/devices", "id").get(0) + "/revocation")
        .ok();

    TestDevice.register(project, userId, token).refused(410, "REVOKED_MPINID");
  }

  private Reply fetchShare(int index) {
    return Http.get(first.json().getJsonArray("secretUrls").getString(index)).ok();
  }

  private void assertSpent() {
    TestDevice.register(project, userId, token).refused(400, "INVALID_ACTIVATION_TOKEN");
  }
}
