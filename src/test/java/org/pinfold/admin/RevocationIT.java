package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class RevocationIT extends ServerTest {
  private static TestProject project;
  private static TestClient client;
  private final TestDevice device = project.enrol();
  private final TestBrowser browser = new TestBrowser();
  private final Reply tokens = client.tokens(browser.signIn(client.authorizationUrl(), device));

  @BeforeAll
  static void createProject() {
    project = TestProject.custom(server());
    client = project.newClient(Map.of("refreshTokens", true));
  }

  @Test
  void aRevokedUserLosesEverythingAndCannotEnrolUntilRestored() {
    String earlierToken = project.activationToken(device.userId);
    String ott = device.pass1(PIN, "jwt").pass2().text("authOTT");
    project.adminUser("POST", device.userId, "/revocation").ok();

    project.post("/rps/v2/authenticate", Map.of("authOTT", ott)).refused(410, "REVOKED_MPINID");
    project
        .backEnd("/activate/initiate", Map.of("userId", device.userId))
        .refused(403, "USER_REVOKED");
    assertSignedOut();

    project.adminUser("DELETE", device.userId, "/revocation").ok();
    device.authenticate(PIN).ok();
    project.enrol(device.userId).authenticate(PIN).ok();
    TestDevice.register(project, device.userId, earlierToken)
        .refused(400, "INVALID_ACTIVATION_TOKEN");
    assertSignedOut();
  }

  @Test
  void aRevokedDeviceTakesOnlyItsOwnSessionsWithIt() {
    Reply othersTokens = client.signIn(project.enrol(device.userId));
    TestBrowser waiting = new TestBrowser();
    Reply page = waiting.get(client.authorizationUrl());
    device.approve(page.attribute("data-access-id")).ok();
    device.revoke();

    assertThat(device.authenticate(PIN).refused(410, "REVOKED_MPINID").context("reason"))
        .isEqualTo("revoked");
    assertThat(waiting.get(page.attribute("data-continue-url")).ok().body())
        .contains("data-access-id");
    assertSignedOut();
    client.userInfo(othersTokens).ok();
  }

  @Test
  void aBlockEndsNoSession() {
    device.block();
    client.userInfo(tokens).ok();
  }

  private void assertSignedOut() {
    client.userInfo(tokens).refused(401, "invalid_token");
    client.refresh(tokens.text("refresh_token")).refused(400, "invalid_grant");
    assertThat(browser.get(client.authorizationUrl("prompt", "none")).redirectParameters())
        .containsEntry("error", "login_required");
  }
}
