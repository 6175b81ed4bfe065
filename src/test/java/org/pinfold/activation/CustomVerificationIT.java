package org.pinfold.activation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.Prover;
import org.pinfold.mpin.Sha256;
import org.pinfold.platform.input.Fields;

class CustomVerificationIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final String userId = TestProject.newAddress();

  @Test
  void theTokenEnrolsTheMpinIdThatTheApplicationWasTold() {
    Reply activation =
        project
            .backEnd(
                "/activate/initiate",
                Map.of("userId", userId, "deviceName", "Laptop", "firstName", "First"))
            .ok();
    TestDevice device = TestDevice.enrol(project, userId, activation.text("actToken"));

    byte[] mpinId = HexFormat.of().parseHex(device.mpinId);
    assertThat(device.mpinId).isEqualTo(activation.text("mpinId"));
    assertThat(activation.text("hashMPinId"))
        .isEqualTo(HexFormat.of().formatHex(Sha256.of(mpinId)));
    assertThat(Fields.parse(new String(mpinId, UTF_8)).json())
        .containsOnlyKeys("issued", "userID", "mobile", "salt");
    assertThat(
            activation.json().getJsonNumber("expireTime").longValue()
                - Instant.now().getEpochSecond())
        .isBetween(3500L, 3600L);
    assertThat(device.record().getString("name")).isEqualTo("Laptop");
    assertThat(project.adminUser("GET", userId, "").text("firstName")).isEqualTo("First");
  }

  @Test
  void theTokenWorksOnceAndForItsUserAlone() {
    String token = project.activationToken(userId);
    TestDevice.register(project, TestProject.newAddress(), token)
        .refused(400, "INVALID_ACTIVATION_TOKEN");
    assertThat(Http.atOnce(8, i -> TestDevice.register(project, userId, token).status()))
        .containsOnly(200, 400)
        .containsOnlyOnce(200);
  }

  @Test
  void firstEnrolmentsAtOnceMakeOneUser() {
    Http.atOnce(4, i -> project.enrol(userId));
    assertThat(project.adminUser("GET", userId, "").json().getJsonArray("devices")).hasSize(4);
  }

  @Test
  void anExpiredTokenIsRefusedAndItsPageOffersAFreshStart() {
    String token = project.activationToken(userId);
    project.age("activation", "expires_at", Duration.ofHours(1));
    TestDevice.register(project, userId, token).refused(400, "INVALID_ACTIVATION_TOKEN");
    JsonObject page =
        TestBrowser.pageData(
            new TestBrowser()
                .get(project.client.authorizationUrl("acttoken", token, "prerollid", userId)));
    assertThat(page)
        .doesNotContainKey("activation")
        .containsEntry("activationExpired", JsonValue.TRUE);
  }

  @Test
  void theTokenLeavesTheAddressBarAtOnce() {
    String token = project.activationToken(userId);
    assertThat(
            Http.get(project.client.authorizationUrl("acttoken", token, "prerollid", userId))
                .location())
        .startsWith(project.url)
        .doesNotContain(token);
  }

  @Test
  void secretUrlsCanBeRetriedButNotSwapped() {
    List<String> urls = project.enrol().secretUrls();
    assertThat(Http.get(urls.get(0)).ok().body())
        .isEqualTo(Http.get(urls.get(0) + "&project_id=x").ok().body())
        .isNotEqualTo(Http.get(urls.get(1)).ok().body());
    assertThat(Http.get(urls.get(0).replace("/1/", "/2/")).status()).isEqualTo(403);
  }

  @Test
  void designatedAuthoritiesGiveTheSameSharesForABearerToken() {
    TestDevice device = project.enrol();
    List<JsonObject> authorities =
        device.registration.json().getJsonArray("designatedTAs").getValuesAs(JsonObject.class);
    Map<String, String> body = Map.of("mpinId", device.mpinId, "pubKey", "00");

    assertThat(authorities).hasSize(2);
    for (int i = 0; i < 2; i++) {
      String url = authorities.get(i).getString("url");
      String own = "Bearer " + authorities.get(i).getString("token");
      String other = "Bearer " + authorities.get(1 - i).getString("token");

      Reply share = Http.post(url, body, "Authorization", own).ok();

      assertThat(share.text("node")).isEqualTo("authority-" + (i + 1));
      assertThat(share.text("share"))
          .isEqualTo(Http.get(device.secretUrls().get(i)).text("dvsClientSecret"));
      Http.post(url, body, "Authorization", other).refused(403, "INVALID_TICKET");
      Http.post(url, body).refused(403, "INVALID_TICKET");
    }
  }

  @Test
  void onlyAClientThatMayVerifyCanActivate() {
    Map<String, String> request = Map.of("userId", userId);
    project.post("/activate/initiate", request).refused(401, "UNAUTHORIZED");
    project
        .post(
            "/activate/initiate",
            request,
            "Authorization",
            new TestClient(project, project.client.id(), "wrong", "").basic())
        .refused(401, "UNAUTHORIZED");
    project
        .post(
            "/activate/initiate",
            request,
            "Authorization",
            project.newClient(Map.of("requireConsent", true)).basic())
        .refused(403, "FORBIDDEN");
    project.post("/verification/email", request).refused(403, "FORBIDDEN");

    project.change(Map.of("verificationMethod", "email"));
    project.backEnd("/activate/initiate", request).refused(403, "FORBIDDEN");
    project.backEnd("/verification", request).refused(403, "FORBIDDEN");
  }

  @Test
  void aLinkFromTheApplicationLeadsThroughEnrolmentBackToIt() {
    String link =
        project
            .backEnd(
                "/verification",
                Map.of(
                    "userId",
                    userId,
                    "delivery",
                    "no",
                    "expiration",
                    Instant.now().plusSeconds(600).toString(),
                    "clientId",
                    project.client.id(),
                    "redirectURI",
                    TestClient.REDIRECT_URI,
                    "scope",
                    List.of("openid", "email"),
                    "state",
                    "a b"))
            .ok()
            .text("verificationURL");
    TestBrowser browser = new TestBrowser();
    Reply pad = browser.submit(browser.get(link).ok());
    TestDevice device =
        TestDevice.enrol(
            project,
            userId,
            TestBrowser.pageData(pad).getJsonObject("activation").getString("token"));
    assertThat(browser.complete(pad, device).redirectParameters())
        .containsEntry("state", "a b")
        .containsKey("code");
  }

  @Test
  void aLinkForAClientWithoutARedirectUriLeadsToTheAccountPage() {
    String link =
        project
            .backEnd(
                "/verification",
                Map.of("userId", userId, "delivery", "no", "clientId", project.client.id()))
            .ok()
            .text("verificationURL");

    assertThat(new TestBrowser().submit(Http.get(link)).uri().toString())
        .startsWith(project.url + "/account#acttoken=");
  }

  @Test
  void activeDevicesAreCappedAndARefusalKeepsTheToken() {
    project.change(Map.of("maxDevices", 1));
    TestDevice first = project.enrol(userId);
    String token = project.activationToken(userId);
    TestDevice.register(project, userId, token).refused(403, "TOO_MANY_DEVICES");
    first.block();
    TestDevice.enrol(project, userId, token).authenticate(TestProject.PIN).ok();
  }

  @Test
  void aDeviceThatEnrolsAgainSupersedesOnlyItsOwnUsersEnrolment() {
    project.change(Map.of("maxDevices", 1));
    TestDevice forgotten = project.enrol(userId);
    TestDevice stranger = project.enrol();
    Map<String, String> request =
        Map.of(
            "userId",
            userId,
            "activationToken",
            project.activationToken(userId),
            "publicKey",
            new Prover(Curve.BLS381.mpin()).keyPair().publicKey().hex());

    project
        .post("/registration", Http.changed(request, "supersedes", stranger.mpinId))
        .refused(403, "TOO_MANY_DEVICES");
    project.post("/registration", Http.changed(request, "supersedes", forgotten.mpinId)).ok();
    forgotten.authenticate(TestProject.PIN).expect(410);
    stranger.authenticate(TestProject.PIN).ok();
  }

  @Test
  void aLinkThatCouldNotLeadBackIsRefusedAtOnce() {
    Reply reply =
        project.backEnd(
            "/verification",
            Map.of(
                "userId",
                userId,
                "clientId",
                project.client.id(),
                "redirectURI",
                "https://other.example.com/"));
    assertThat(reply.refused(400, "INVALID_REQUEST").context("field")).isEqualTo("redirectURI");
  }

  @Test
  void anAccountNumberKeepsItsZerosAndGetsNoEmailClaim() {
    project.change(Map.of("identityType", "alphanumeric", "identityTypeLabel", "Account number"));
    TestDevice device = TestDevice.enrol(project, "007a", project.activationToken(" 007A "));
    assertThat(
            project
                .client
                .userInfo(project.client.signIn(device, "scope", "openid email profile"))
                .json())
        .containsEntry("preferred_username", Json.createValue("007a"))
        .doesNotContainKey("email");
    assertThat(
            project
                .backEnd("/activate/initiate", Map.of("userId", "a b"))
                .refused(400, "INVALID_USER_ID")
                .text("info"))
        .startsWith("Account number may hold only");
  }
}
