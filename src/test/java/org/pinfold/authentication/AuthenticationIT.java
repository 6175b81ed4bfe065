package org.pinfold.authentication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;

class AuthenticationIT extends ServerTest {
  private static TestProject project;

  @BeforeAll
  static void createProject() {
    project = TestProject.custom(server());
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void aRightPinEarnsAJwtThatIsNoIdToken(Curve curve) {
    String userId = TestProject.newAddress();
    String jwt =
        TestDevice.enrol(project, userId, project.activationToken(userId), curve, PIN).jwt("jwt");

    Map<String, Object> claims = TestClient.verified(jwt, project.url + "/.well-known/jwks");
    assertThat(claims)
        .containsEntry("iss", project.url)
        .containsEntry("sub", userId)
        .containsEntry("aud", project.id);
    assertThat((long) claims.get("exp") - (long) claims.get("iat")).isEqualTo(60);
    assertThatThrownBy(() -> TestClient.verified(jwt, project.url + "/oidc/certs"))
        .hasMessageContaining("the token's key");
  }

  @Test
  void thirdWrongPinBlocksOnlyThatDevice() {
    TestDevice device = project.enrol();
    TestDevice other = project.enrol(device.userId);

    assertThat(
            device
                .authenticate(WRONG_PIN)
                .refused(401, "UNSUCCESSFUL_AUTHENTICATION")
                .context("attemptsLeft"))
        .isEqualTo("2");
    assertThat(
            device
                .authenticate(WRONG_PIN)
                .refused(401, "UNSUCCESSFUL_AUTHENTICATION")
                .context("attemptsLeft"))
        .isEqualTo("1");
    assertThat(device.authenticate(WRONG_PIN).refused(410, "REVOKED_MPINID").context("reason"))
        .isEqualTo("blocked");
    device.authenticate(PIN).refused(410, "REVOKED_MPINID");
    other.authenticate(PIN).ok();
    assertThat(device.record().getString("state")).isEqualTo("blocked");
  }

  @Test
  void aRightPinResetsTheCount() {
    TestDevice device = project.enrol();
    for (int round = 0; round < 2; round++) {
      device.authenticate(WRONG_PIN).expect(401);
      device.authenticate(WRONG_PIN).expect(401);
      device.authenticate(PIN).ok();
    }
  }

  @Test
  void theLimitIsTheProjects() {
    TestDevice device = TestProject.custom(server(), Map.of("maxAttempts", 1)).enrol();
    device.authenticate(WRONG_PIN).refused(410, "REVOKED_MPINID");
  }

  @Test
  void anAttemptCountsThoughNobodyAsksForItsOutcome() {
    TestDevice device = project.enrol();
    Reply right = device.pass1(PIN, "jwt").pass2().ok();
    for (int i = 0; i < 3; i++) {
      Reply wrong = device.pass1(WRONG_PIN, "jwt").pass2().ok();
      assertThat(wrong.body().replaceAll("\\p{XDigit}{64}", ""))
          .isEqualTo(right.body().replaceAll("\\p{XDigit}{64}", ""));
    }
    assertThat(device.record().getString("state")).isEqualTo("blocked");
  }

  @Test
  void fiftyWrongPinsAtOnceGetThreeTested() {
    TestDevice device = project.enrol();
    List<Integer> statuses =
        Http.atOnce(
            50,
            i -> {
              // Another's pass 2 may take this one's challenge, so each goes on until it has been
              // heard.
              Reply pass2;
              do {
                pass2 = device.pass1(WRONG_PIN, "jwt").pass2();
              } while (pass2.status() == 400);
              return pass2.status();
            });

    assertThat(statuses).containsOnly(200);
    assertThat(
            Sql.column(
                server(),
                "select verdict from attempt where device_id = ? and verdict <> 'LOCKED_OUT'",
                device.record().getInt("id")))
        .containsExactly("WRONG", "WRONG", "WRONG");
  }

  @Test
  void aChallengeAnsweredManyTimesAtOnceWorksOnce() {
    TestDevice.Pending pending = project.enrol().pass1(PIN, "jwt");
    assertThat(Http.atOnce(8, i -> pending.pass2().status()))
        .containsOnly(200, 400)
        .containsOnlyOnce(200);
  }

  @Test
  void anAuthOttSentManyTimesAtOnceWorksOnce() {
    String ott = project.enrol().pass1(PIN, "jwt").pass2().text("authOTT");
    assertThat(
            Http.atOnce(
                8, i -> project.post("/rps/v2/authenticate", Map.of("authOTT", ott)).status()))
        .containsOnly(200, 400)
        .containsOnlyOnce(200);
  }

  @Test
  void challengeAndAuthOttExpire() {
    TestDevice device = project.enrol();
    TestDevice.Pending late = device.pass1(PIN, "jwt");
    project.age("challenge", "expires_at", Duration.ofSeconds(31));
    late.pass2().refused(400, "INVALID_CHALLENGE");

    String ott = device.pass1(PIN, "jwt").pass2().text("authOTT");
    project.age("attempt", "expires_at", Duration.ofSeconds(61));
    project.post("/rps/v2/authenticate", Map.of("authOTT", ott)).refused(400, "INVALID_AUTH_OTT");
  }

  @Test
  void aDeadHandoffCostsNoAttemptAndOtherScopesIgnoreIt() {
    TestDevice device = project.enrol();
    device
        .pass1(WRONG_PIN, "oidc")
        .withWid("stale")
        .finish()
        .refused(400, "INVALID_AUTHENTICATION_SESSION");
    device.pass1(PIN, "oidc").finish().refused(400, "INVALID_AUTHENTICATION_SESSION");
    assertThat(device.record().getInt("attemptsLeft")).isEqualTo(3);
    device.pass1(PIN, "jwt").withWid("stale").finish().ok();
  }

  @Test
  void everyPointOfTheVectorsThatMustBeRefusedIs() throws IOException {
    JsonArray refused;
    try (JsonReader reader =
        Json.createReader(
            new InputStreamReader(getClass().getResourceAsStream("/vectors/mpin.json"), UTF_8))) {
      refused = reader.readObject().getJsonArray("refuse");
    }
    assertThat(refused.getValuesAs(JsonObject.class))
        .isNotEmpty()
        .allSatisfy(
            bad -> {
              String userId = TestProject.newAddress();
              String token = project.activationToken(userId);
              String point = bad.getString("point");
              if (bad.getString("group").equals("G2")) {
                assertThat(
                        TestDevice.register(project, userId, token, point)
                            .refused(400, "INVALID_POINT")
                            .context("field"))
                    .isEqualTo("publicKey");
              }
              TestDevice device =
                  TestDevice.enrol(
                      project, userId, token, Curve.valueOf(bad.getString("curve")), PIN);
              project
                  .post(
                      "/rps/v2/pass1",
                      Map.of("mpin_id", device.mpinId, "U", point, "scope", List.of("jwt")))
                  .refused(400, "INVALID_POINT");
              TestDevice.Pending pending = device.pass1(PIN, "jwt");
              project
                  .post("/rps/v2/pass2", Map.of("mpin_id", device.mpinId, "V", point))
                  .refused(400, "INVALID_POINT");
              pending.finish().ok();
            });
  }

  @Test
  void nothingIssuedInOneProjectWorksInAnother() {
    TestProject other = TestProject.custom(server());
    TestDevice device = project.enrol();
    TestDevice namesake = other.enrol(device.userId);

    other
        .post(
            "/rps/v2/pass1",
            Map.of("mpin_id", device.mpinId, "U", device.somePoint(), "scope", List.of("jwt")))
        .refused(400, "EXPIRED_MPINID");
    device.pass1(PIN, "jwt");
    other
        .post("/rps/v2/pass2", Map.of("mpin_id", device.mpinId, "V", device.somePoint()))
        .refused(400, "EXPIRED_MPINID");
    other
        .post(
            "/rps/v2/authenticate",
            Map.of("authOTT", device.pass1(PIN, "jwt").pass2().text("authOTT")))
        .refused(400, "INVALID_AUTH_OTT");
    other
        .post("/verification/quickcode", Map.of("jwt", device.jwt("reg-code")))
        .refused(401, "UNAUTHORIZED");
    other
        .post(
            "/activate/initiate",
            Map.of("userId", device.userId),
            "Authorization",
            project.client.basic())
        .refused(401, "UNAUTHORIZED");
    TestDevice.register(other, device.userId, project.activationToken(device.userId))
        .refused(400, "INVALID_ACTIVATION_TOKEN");
    assertThat(Http.get(device.secretUrls().get(0).replace(project.id, other.id)).status())
        .isEqualTo(403);
    namesake
        .approve(
            new TestBrowser().get(project.client.authorizationUrl()).attribute("data-access-id"))
        .refused(400, "INVALID_AUTHENTICATION_SESSION");

    String code =
        new TestBrowser()
            .signIn(project.client.authorizationUrl(), device)
            .redirectParameters()
            .get("code");
    other.client.exchange(code).refused(400, "invalid_grant");
    other.client.userInfo(project.client.exchange(code).ok()).refused(401, "invalid_token");
  }

  @Test
  void theDatabaseHoldsNoBearerValueInTheClear() {
    TestClient client = project.newClient(Map.of("refreshTokens", true));
    TestDevice device = project.enrol();
    String activation = project.activationToken(device.userId);
    TestBrowser browser = new TestBrowser();
    Reply page =
        browser.get(client.authorizationUrl("acttoken", activation, "prerollid", device.userId));
    Reply redirect = browser.complete(page, device);
    Reply tokens = client.tokens(redirect);
    List<String> secrets =
        List.of(
            client.secret(),
            activation,
            page.attribute("data-access-id"),
            redirect.redirectParameters().get("code"),
            tokens.text("access_token"),
            tokens.text("refresh_token"),
            browser.cookies(project.url)[1].split("=", 2)[1],
            device.pass1(PIN, "jwt").pass2().text("authOTT"));

    String dump = Sql.dump(server());
    assertThat(dump.contains(device.userId)).isTrue();
    assertThat(secrets)
        .noneMatch(
            secret ->
                dump.contains(secret)
                    || dump.contains(HexFormat.of().formatHex(secret.getBytes(UTF_8))));
  }
}
