package org.pinfold.activation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.Api;
import org.pinfold.fixture.ClassicDevice;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.Prover;

/** A person who has as many devices as are allowed, and perhaps none in their hands. */
class DeviceLimitIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final String userId = TestProject.newAddress();

  @Test
  void byDefaultAVerifiedPersonMayReplaceTheirLongestUnusedDevice() {
    TestDevice used = project.enrol(userId);
    TestDevice unused = project.enrol(userId);
    IntStream.range(2, 20)
        .forEach(i -> TestDevice.register(project, userId, project.activationToken(userId)).ok());
    used.authenticate(PIN).ok();
    String token = project.activationToken(userId);

    assertThat(register(token, false).refused(403, "TOO_MANY_DEVICES").context("oldestDevice"))
        .isEqualTo("Test device");
    register("not a token", true).refused(400, "INVALID_ACTIVATION_TOKEN");
    register(token, true).ok();

    unused.authenticate(PIN).refused(410, "REVOKED_MPINID");
    used.authenticate(PIN).ok();
    assertThat(Api.of(project).items("/devices?state=active")).hasSize(20);
    assertThat(Api.of(project).column("/audit?kind=revocation", "detail"))
        .containsExactly("replaced as the longest-unused device");
  }

  @Test
  void belowTheLimitNothingIsReplaced() {
    TestDevice first = project.enrol(userId);

    register(project.activationToken(userId), true).ok();

    first.authenticate(PIN).ok();
  }

  @Test
  void aProjectWithItsOwnLimitRefusesUntilItOptsIn() {
    project.change(Map.of("maxDevices", 1));
    TestDevice first = project.enrol(userId);
    String token = project.activationToken(userId);

    assertThat(
            register(token, true).refused(403, "TOO_MANY_DEVICES").json().getJsonObject("context"))
        .isEmpty();
    first.authenticate(PIN).ok();

    project.change(Map.of("replaceOldestEnabled", true));
    ClassicDevice.send(
            "PUT",
            project.url + "/rps/user",
            Map.of("userId", userId, "activateCode", token, "replaceOldest", true))
        .ok();
    first.authenticate(PIN).expect(410);
  }

  private Reply register(String token, boolean replaceOldest) {
    return project.post(
        "/registration",
        Map.of(
            "userId", userId,
            "activationToken", token,
            "publicKey", new Prover(Curve.BLS381.mpin()).keyPair().publicKey().hex(),
            "replaceOldest", replaceOldest));
  }
}
