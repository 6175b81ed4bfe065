package org.pinfold.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.crypto.ECDHDecrypter;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Receiver;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;

class LogoutIT extends ProviderCase {
  private static final String BYE = "https://app.example.com/bye?own=%2f";

  private final Receiver application = new Receiver();
  private final TestClient app =
      project.newClient(
          Map.of(
              "postLogoutRedirectUris",
              List.of(BYE),
              "backchannelLogoutUri",
              application.url("/logout"),
              "refreshTokens",
              true));
  private final Reply tokens = app.tokens(signIn(app));

  @AfterEach
  void stopApplication() {
    project.admin("DELETE", "/clients/" + app.id(), null);
    application.close();
  }

  @Test
  void aHintSignsTheBrowserOutOfEverythingAndReturnsToTheApplication() {
    Reply later = client.tokens(signIn(client, "prompt", "login"));
    Reply elsewhere = client.signIn(device);
    assertThat(
            logout(
                    "id_token_hint",
                    tokens.text("id_token"),
                    "post_logout_redirect_uri",
                    BYE,
                    "state",
                    "a b")
                .location())
        .isEqualTo(BYE + "&state=a%20b");

    assertError(authorize("prompt", "none"), "login_required");
    app.refresh(tokens.text("refresh_token")).expect(400);
    client.userInfo(later).expect(401);
    client.userInfo(elsewhere).ok();
  }

  @Test
  void theApplicationThatTheBrowserReturnsToIsToldAfterItUnderTheSessionStateItWasGiven() {
    Instant before = Instant.now();
    logout("id_token_hint", tokens.text("id_token"), "post_logout_redirect_uri", BYE).expect(303);

    String logoutToken = application.next().form().get("logout_token");

    assertThat(Instant.now()).isAfter(before.plusSeconds(3));
    assertThat(TestClient.verified(logoutToken, project.url + "/oidc/certs"))
        .containsEntry("sid", tokens.text("session_state"));
  }

  @Test
  void theApplicationIsToldUntilItListens() {
    application.answerWith(503);
    browser
        .postFromElsewhere(
            project.url + "/oidc/logout", Map.of("id_token_hint", tokens.text("id_token")))
        .ok();
    application.next();
    String logoutToken = application.next().form().get("logout_token");

    Map<String, Object> idToken = app.idToken(tokens);
    assertThat(TestClient.verified(logoutToken, project.url + "/oidc/certs"))
        .containsEntry("sid", idToken.get("sid"))
        .containsEntry("sub", idToken.get("sub"))
        .containsEntry("aud", app.id())
        .containsEntry(
            "events", Map.of("http://schemas.openid.net/event/backchannel-logout", Map.of()))
        .containsKeys("jti", "exp")
        .doesNotContainKey("nonce");
    logout("id_token_hint", logoutToken).expect(400);
  }

  @Test
  void anApplicationThatRefusesIsNotToldAgain() {
    application.answerWith(403, 404);
    String waiting = "select id from outbox where kind = 'back-channel logout'";
    List<String> others = Sql.column(server(), waiting);

    logout("id_token_hint", tokens.text("id_token")).ok();
    application.next();
    await().until(() -> others.containsAll(Sql.column(server(), waiting)));

    // Only a second logout meets the 404, which is a fault that may pass.
    Reply later = app.tokens(signIn(app));
    logout("id_token_hint", later.text("id_token")).ok();
    assertThat(List.of(sessionOfNextLogout(), sessionOfNextLogout()))
        .containsOnly(later.text("session_state"));
  }

  @Test
  void anEncryptedLogoutTokenNamesItsIssuerInTheHeader() throws Exception {
    ECKey key = new ECKeyGenerator(Curve.P_256).keyUse(KeyUse.ENCRYPTION).generate();
    project
        .admin("PATCH", "/clients/" + app.id(), Map.of("jwks", new JWKSet(key).toJSONObject()))
        .ok();

    logout("id_token_hint", tokens.text("id_token")).ok();

    JWEObject token = JWEObject.parse(application.next().form().get("logout_token"));
    assertThat(token.getHeader().getIssuer()).isEqualTo(project.url);
    token.decrypt(new ECDHDecrypter(key));
    assertThat(token.getPayload().toSignedJWT().getHeader().getType()).hasToString("logout+jwt");
  }

  @Test
  void aHintAboutTheBrowsersEarlierUserDoesNotSignTheNextOneOutUnasked() {
    Reply next =
        client.tokens(browser.signIn(client.authorizationUrl("prompt", "login"), project.enrol()));

    Reply question = logout("id_token_hint", tokens.text("id_token")).ok();
    client.userInfo(next).ok();
    new TestBrowser()
        .get(project.url + "/oidc/logout?id_token_hint=" + tokens.text("id_token"))
        .ok();
    app.userInfo(tokens).expect(401);
    client.userInfo(next).ok();

    browser.submit(question).ok();
    client.userInfo(next).expect(401);
  }

  @Test
  void aRevocationReachesTheApplicationToo() {
    device.revoke();
    assertThat(sessionOfNextLogout()).isEqualTo(app.idToken(tokens).get("sid"));
  }

  @Test
  void withoutItsOwnHintThePersonIsAsked() {
    logout("id_token_hint", client.signIn(project.enrol()).text("id_token")).ok();
    Reply question = logout("client_id", app.id(), "post_logout_redirect_uri", BYE).ok();
    browser.post(question.attribute("action"), Map.of("confirmation", "forged")).ok();
    app.userInfo(tokens).ok();

    assertThat(browser.submit(question).location()).isEqualTo(BYE);
    app.userInfo(tokens).expect(401);
  }

  @Test
  void anUnregisteredOrUnownedAddressIsRefused() {
    logout(
            "id_token_hint",
            tokens.text("id_token"),
            "post_logout_redirect_uri",
            "https://other.example.com/")
        .expect(400);
    logout("post_logout_redirect_uri", BYE).expect(400);
    logout("id_token_hint", tokens.text("id_token"), "client_id", client.id()).expect(400);
    app.userInfo(tokens).ok();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPersonInManyGroupsSignsOutAndIsSentBack(boolean posted) {
    List<String> groups =
        IntStream.range(0, 400).mapToObj(i -> "a-group-with-a-long-name-of-forty-" + i).toList();
    project.admin("PATCH", "/users/" + device.userId, Map.of("groups", groups)).ok();
    String hint =
        app.tokens(browser.get(app.authorizationUrl("scope", "openid groups"))).text("id_token");
    assertThat(hint.length()).isGreaterThan(16_000);
    assertThat(authorize("prompt", "none", "id_token_hint", hint).redirectParameters())
        .containsKey("code");
    Map<String, String> request = Map.of("id_token_hint", hint, "post_logout_redirect_uri", BYE);
    String endpoint = project.url + "/oidc/logout";

    Reply back =
        posted
            ? browser.postFromElsewhere(endpoint, request)
            : browser.get(endpoint + "?" + Http.encode(request));

    assertThat(back.location()).isEqualTo(BYE);
    assertError(authorize("prompt", "none"), "login_required");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut", "huge", "forged"})
  void aDamagedHintLeadsToTheQuestionAndToNoApplication(String damage) {
    String hint =
        switch (damage) {
          case "cut" -> tokens.text("id_token").substring(0, 200);
          case "huge" -> "x".repeat(70_000);
          default -> "1~%s~%s~%s".formatted(app.id(), tokens.text("session_state"), "0".repeat(64));
        };
    Map<String, String> request =
        Map.of("id_token_hint", hint, "client_id", app.id(), "post_logout_redirect_uri", BYE);
    String endpoint = project.url + "/oidc/logout";

    browser.get(endpoint + "?" + Http.encode(request)).ok();
    Reply question = browser.postFromElsewhere(endpoint, request).ok();
    app.userInfo(tokens).ok();

    assertThat(browser.submit(question).ok().body()).contains("You are signed out");
    app.userInfo(tokens).expect(401);
  }

  @Test
  void aRefusedAddressStillLeavesAWayToSignOut() {
    Reply question = logout("post_logout_redirect_uri", "https://other.example.com/").expect(400);

    assertThat(question.body())
        .contains("postLogoutRedirectUris")
        .doesNotContain("other.example.com");
    browser.submit(question).ok();
    app.userInfo(tokens).expect(401);
  }

  @Test
  void offlineAccessOutlivesTheSession() {
    Reply offline = app.tokens(browser.get(app.authorizationUrl("scope", "openid offline_access")));
    logout("id_token_hint", tokens.text("id_token")).ok();
    app.refresh(offline.text("refresh_token")).ok();
  }

  @Test
  void aHintEndsItsTokensThoughTheSessionAndItsCookieAreLongGone() {
    Sql.update(server(), "delete from sso_session where project_id = ?", project.id);
    new TestBrowser()
        .get(project.url + "/oidc/logout?id_token_hint=" + tokens.text("id_token"))
        .ok();
    app.refresh(tokens.text("refresh_token")).refused(400, "invalid_grant");
    assertThat(application.next().form()).containsKey("logout_token");
  }

  @Test
  void logoutsAtOnceAllSucceedButALookAheadEndsNothing() {
    String url = project.url + "/oidc/logout?id_token_hint=" + tokens.text("id_token");
    String[] cookie = browser.cookies(url);
    Http.send("HEAD", url, null, cookie).expect(405);
    Http.get(url, "Sec-Purpose", "prefetch").expect(405);
    app.userInfo(tokens).ok();
    assertThat(Http.atOnce(8, i -> Http.get(url, cookie).status())).containsOnly(200);
  }

  private Object sessionOfNextLogout() {
    return TestClient.verified(
            application.next().form().get("logout_token"), project.url + "/oidc/certs")
        .get("sid");
  }

  private Reply logout(String... parameters) {
    return browser.get(
        project.url + "/oidc/logout?" + Http.encode(Http.changed(Map.of(), parameters)));
  }
}
