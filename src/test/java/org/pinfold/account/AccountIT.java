package org.pinfold.account;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Receiver;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;

class AccountIT extends ServerTest {
  private static TestProject project;
  private final TestDevice device = project.enrol();
  private final String token = device.jwt("account");

  @BeforeAll
  static void createProject() {
    project = TestProject.custom(server());
  }

  @Test
  void onlyAFreshPinForThisPurposeOpensIt() {
    for (String other :
        List.of("", device.jwt("jwt"), project.client.signIn(device).text("access_token"))) {
      Http.get(project.url + "/account/api/profile", "Authorization", "Bearer " + other)
          .refused(401, "UNAUTHORIZED");
    }
    call("GET", "profile", null).ok();
    device.revoke();
    call("GET", "profile", null).expect(401);
  }

  @Test
  void itShowsSignInsButNoMpinId() {
    project.client.signIn(device);
    Reply profile = call("GET", "profile", null).ok();
    assertThat(profile.json().getJsonArray("signIns").getJsonObject(0))
        .containsEntry("application", Json.createValue("Test application"))
        .containsKeys("address", "at");
    assertThat(profile.body()).doesNotContain(device.mpinId);
  }

  @Test
  void anotherUsersDeviceIsOutOfReach() {
    TestDevice stranger = project.enrol();
    String path = "devices/" + stranger.record().getInt("id");
    call("PUT", path, Map.of("name", "Mine")).refused(404, "NOT_FOUND");
    call("DELETE", path, null).refused(404, "NOT_FOUND");
    stranger.authenticate(TestProject.PIN).ok();
  }

  @Test
  void aChangedPinRetiresTheOldOne() {
    TestDevice renewed =
        TestDevice.enrol(
            project,
            device.userId,
            call("POST", "renewal", Map.of()).ok().text("token"),
            Curve.BLS381,
            "8642");
    renewed.authenticate("8642").ok();
    device.authenticate(TestProject.PIN).expect(410);
  }

  @Test
  void aChangedPinEndsWhatTheOldOneOpenedInOtherBrowsers() {
    try (Receiver application = new Receiver()) {
      TestClient client =
          project.newClient(
              Map.of("refreshTokens", true, "backchannelLogoutUri", application.url("/logout")));
      String url = client.authorizationUrl("scope", "openid offline_access");
      TestBrowser here = new TestBrowser();
      TestBrowser elsewhere = new TestBrowser();
      Reply kept = client.tokens(here.signIn(url, device));
      Reply ended = client.tokens(elsewhere.signIn(url, device));
      Reply ofOtherDevice = client.signIn(project.enrol(device.userId));
      String renewal =
          project
              .post(
                  "/account/api/renewal",
                  Map.of(),
                  "Authorization",
                  "Bearer " + token,
                  "Cookie",
                  here.cookies(url)[1])
              .text("token");

      TestDevice.enrol(project, device.userId, renewal, Curve.BLS381, "8642")
          .authenticate("8642")
          .ok();

      String silent = client.authorizationUrl("prompt", "none");
      client.refresh(ended.text("refresh_token")).refused(400, "invalid_grant");
      assertThat(elsewhere.get(silent).redirectParameters())
          .containsEntry("error", "login_required");
      assertThat(
              TestClient.verified(
                  application.next().form().get("logout_token"), project.url + "/oidc/certs"))
          .containsEntry("sid", ended.text("session_state"));
      client.refresh(kept.text("refresh_token")).ok();
      assertThat(here.get(silent).redirectParameters()).containsKey("code");
      client.userInfo(ofOtherDevice).ok();
    }
  }

  @Test
  void withdrawnConsentRevokesTokensAndIsAskedForAgain() {
    TestClient client = project.newClient(Map.of("requireConsent", true));
    TestBrowser browser = new TestBrowser();
    Reply tokens = client.tokens(browser.submit(browser.signIn(client.authorizationUrl(), device)));
    assertThat(call("GET", "profile", null).json().getJsonArray("consents")).hasSize(1);

    assertThat(call("DELETE", "consents/" + client.id(), null).ok().json().getJsonArray("consents"))
        .isEmpty();
    client.userInfo(tokens).expect(401);
    assertThat(browser.get(client.authorizationUrl("prompt", "none")).redirectParameters())
        .containsEntry("error", "consent_required");
  }

  private Reply call(String method, String path, Map<String, ?> body) {
    return Http.sendJson(
        method, project.url + "/account/api/" + path, body, "Authorization", "Bearer " + token);
  }
}
