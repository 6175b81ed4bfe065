package org.pinfold.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestProject;

class SingleSignOnIT extends ProviderCase {
  @Test
  void aSecondApplicationNeedsNoPinAndSeesTheTrueAuthTime() {
    Map<String, Object> first = client.idToken(client.tokens(signIn(client)));
    project.age("sso_session", "auth_time", Duration.ofSeconds(100));
    TestClient second = project.newClient(Map.of());

    Map<String, Object> claims =
        second.idToken(
            second.tokens(
                browser.get(second.authorizationUrl("prompt", "none", "max_age", "1000"))));
    assertThat(claims)
        .containsEntry("auth_time", (long) first.get("auth_time") - 100)
        .containsEntry("sid", first.get("sid"))
        .containsEntry("amr", List.of("pin", "swk", "mfa"));
    assertAsksForPin(browser.get(TestProject.custom(server()).client.authorizationUrl()));
  }

  @ParameterizedTest
  @CsvSource({
    "prompt,login",
    "prompt,select_account",
    "prompt,login consent",
    "max_age,0",
    "max_age,99",
    "login_hint,other@example.com"
  })
  void aRequestCanInsistOnThePin(String name, String value) {
    signIn(client);
    project.age("sso_session", "auth_time", Duration.ofSeconds(100));
    Reply page = authorize(name, value);
    assertAsksForPin(page);
    assertAsksForPin(browser.get(page.attribute("data-continue-url")));
  }

  @Test
  void aSessionExpires() {
    signIn(client);
    project.age("sso_session", "expires_at", Duration.ofHours(10));
    assertError(authorize("prompt", "none"), "login_required");
  }

  @Test
  void aPostFromAnotherSiteFindsTheSession() {
    signIn(client);
    client.tokens(
        browser.postFromElsewhere(project.url + "/authorize", client.request("prompt", "none")));
  }

  @Test
  void aRequestForOneUserIsNeverAnsweredWithAnother() {
    Reply others = client.signIn(project.enrol());
    String own = client.tokens(signIn(client)).text("id_token");
    client.tokens(authorize("prompt", "none", "id_token_hint", own));

    assertError(
        authorize("prompt", "none", "id_token_hint", others.text("id_token")), "login_required");
    assertError(signIn(client, "id_token_hint", others.text("id_token")), "login_required");
    assertError(
        signIn(
            client,
            "claims",
            "{\"id_token\":{\"sub\":{\"value\":\"" + client.idToken(others).get("sub") + "\"}}}"),
        "login_required");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"id_token\":{\"sub\":{\"values\":[\"0\",\"%s\"]}}}",
        "{\"id_token\":{\"sub\":{\"value\":%s}}}",
        "{\"userinfo\":{\"sub\":{\"value\":\"%s\"}}}"
      })
  void everyWayOfNamingTheSubjectShutsOthersOut(String claims) {
    Object own = client.idToken(client.tokens(signIn(client))).get("sub");

    client.tokens(authorize("prompt", "none", "claims", claims.formatted(own)));
    assertError(authorize("prompt", "none", "claims", claims.formatted("0")), "login_required");
  }

  @ParameterizedTest
  @CsvSource({
    "com.example.app:/cb, com.example.app:/cb, false",
    "http://127.0.0.1/cb, http://127.0.0.1:49152/cb, false",
    "http://127.0.0.1/cb, http://127.0.0.1/cb, false",
    "http://localhost:3000/cb, http://localhost:3001/cb, false",
    "http://localhost:3000/cb, http://localhost:3000/cb, true",
    "https://app.example.com/cb, https://app.example.com/cb, true"
  })
  void aPublicClientThatOtherApplicationsCouldPoseAsNeedsThePinEachTime(
      String registered, String requested, boolean singleSignOn) {
    TestClient app =
        project.newClient(
            Map.of("tokenEndpointAuthMethod", "none", "redirectUris", List.of(registered)));
    String[] request = {
      "redirect_uri", requested, "code_challenge", "c".repeat(43), "code_challenge_method", "S256"
    };
    assertThat(signIn(app, request).location()).startsWith(requested + "?code=");

    assertThat(browser.get(app.authorizationUrl(request)).status())
        .isEqualTo(singleSignOn ? 303 : 200);
  }

  @Test
  void aSecretProtectsANativeApplicationsCodeButNotItsTokensInTheRedirect() {
    TestClient app =
        project.newClient(
            Map.of(
                "responseTypes", List.of("token"), "redirectUris", List.of("com.example.app:/cb")));
    signIn(client);

    app.tokens(browser.get(app.authorizationUrl()));
    assertAsksForPin(browser.get(app.authorizationUrl("response_type", "token")));
  }

  @Test
  void consentIsRememberedUntilMoreIsAskedFor() {
    TestClient third = project.newClient(Map.of("requireConsent", true));
    Reply page = signIn(third, "scope", "openid email").ok();
    assertThat(page.body()).contains("See your email address").doesNotContain("groups");
    new TestBrowser().submit(page).expect(403);
    third.tokens(browser.submit(page));

    third.tokens(browser.get(third.authorizationUrl("scope", "email openid")));
    assertError(
        browser.get(third.authorizationUrl("scope", "openid groups", "prompt", "none")),
        "consent_required");
    assertError(
        browser.get(
            third.authorizationUrl("claims", "{\"userinfo\":{\"groups\":null}}", "prompt", "none")),
        "consent_required");
  }

  @Test
  void promptConsentAsksAnyClientsUserAndSurvivesAReload() {
    Reply page = signIn(client, "prompt", "login consent").ok();
    Reply reloaded = browser.get(page.uri().toString()).ok();
    assertError(browser.get(reloaded.attribute("class=\"button quiet\" href")), "access_denied");
  }

  @Test
  void consentCannotStandInForThePin() {
    signIn(client);
    Reply page = authorize("prompt", "login");
    assertAsksForPin(
        browser.post(TestBrowser.pageData(page).getString("flowUrl") + "/consent", Map.of()));
  }
}
