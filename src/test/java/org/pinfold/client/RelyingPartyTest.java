package org.pinfold.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.pinfold.client.ProviderMock.DISCOVERY;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.gen.OctetSequenceKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.client.http.JdkTransport;

class RelyingPartyTest {
  private static final URI REDIRECT = URI.create("https://app.example/login?tab=a%20b");
  private static final URI HOME = URI.create("https://app.example/");
  private static final String BASIC =
      "Basic " + Base64.getEncoder().encodeToString("app:secret".getBytes(UTF_8));

  private final Map<String, String> store = new ConcurrentHashMap<>();
  private final long now = Instant.now().getEpochSecond();
  private ProviderMock provider;
  private RelyingParty party;

  @BeforeEach
  void start() throws Exception {
    provider = new ProviderMock();
    party = new RelyingParty(provider.issuer, "app", "secret", REDIRECT);
  }

  @AfterEach
  void stop() {
    provider.close();
  }

  @Test
  void codeIsRedeemedWithTheVerifierOfItsChallenge() throws Exception {
    URI url = party.authorizationUrl(store);
    assertThat(party.isAuthorized(store)).isFalse();

    assertThat(finish(url, claims(url))).contains("token-1");

    ProviderMock.Request request = provider.requests("/token").get(0);
    CodeVerifier verifier = new CodeVerifier(field(request.body(), "code_verifier"));
    assertThat(url)
        .hasParameter("scope", "openid email profile")
        .hasParameter("code_challenge_method", "S256")
        .hasParameter(
            "code_challenge", CodeChallenge.compute(CodeChallengeMethod.S256, verifier).getValue());
    assertThat(request.authorization()).isEqualTo(BASIC);
    assertThat(field(request.body(), "redirect_uri")).isEqualTo(REDIRECT.toString());
    assertThat(party.isAuthorized(store)).isTrue();
    assertThat(party.sessionId(store)).contains("session-1");
    assertThat(provider.requests(DISCOVERY)).hasSize(1);
  }

  @Test
  void extraParametersAreSentButCannotReplaceTheChecks() {
    URI url =
        party.authorizationUrl(
            store, Map.of("scope", "groups", "prompt", "login", "login_hint", "a+b&c@example.com"));

    assertThat(field(url.getRawQuery(), "scope").split(" ", -1))
        .containsExactlyInAnyOrder("openid", "groups");
    assertThat(field(url.getRawQuery(), "login_hint")).isEqualTo("a+b&c@example.com");
    assertThat(url).hasParameter("prompt", "login");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> party.authorizationUrl(store, Map.of("nonce", "x")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> party.authorizationUrl(store, Map.of("max_age", "-1")));
  }

  @Test
  void severalTabsFinishInAnyOrderAndOnlyTheOldestIsForgotten() throws Exception {
    List<URI> tabs = new ArrayList<>();
    for (int i = 0; i <= SignInStore.MOST_PENDING; i++) {
      tabs.add(partyAhead(Duration.ofSeconds(i)).authorizationUrl(store));
    }

    assertThat(store).hasSize(SignInStore.MOST_PENDING);
    assertThat(finish(tabs.get(5), claims(tabs.get(5)))).isPresent();
    assertThat(finish(tabs.get(1), claims(tabs.get(1)))).isPresent();
    assertThatThrownBy(() -> finish(tabs.get(0), claims(tabs.get(0))))
        .isInstanceOf(UnknownSignIn.class);
  }

  @Test
  void reloadOfTheCallbackIsUnknownAndKeepsTheSignIn() throws Exception {
    URI url = signIn();

    assertThatThrownBy(() -> finish(url, claims(url))).isInstanceOf(UnknownSignIn.class);
    assertThat(party.isAuthorized(store)).isTrue();
    assertThat(provider.requests("/token")).hasSize(1);
  }

  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(
      strings = {
        "code=c",
        "code=c&state=",
        "code=c&state=other",
        "error=access_denied&state=other"
      })
  void answerWithoutAKnownStateIsUnknown(String query) {
    party.authorizationUrl(store);

    assertThatThrownBy(() -> party.validateAuthorization(store, query))
        .isInstanceOf(UnknownSignIn.class);
    assertThat(store).hasSize(1);
  }

  @Test
  void deniedAccessYieldsNothing() {
    URI url = party.authorizationUrl(store);

    assertThat(party.validateAuthorization(store, answer(url, "error=access_denied"))).isEmpty();
    assertThat(store).isEmpty();
  }

  @Test
  void otherErrorKeepsItsCodeAndStaysOnOneLine() {
    String query =
        answer(
            party.authorizationUrl(store), "error=login_required&error_description=No%0Asession");

    RelyingPartyException e =
        catchThrowableOfType(
            RelyingPartyException.class, () -> party.validateAuthorization(store, query));

    assertThat(e).hasMessage("The provider refused the sign-in: login_required (No session)");
    assertThat(e.errorCode()).contains("login_required");
  }

  @ParameterizedTest
  @CsvSource({
    "code=a&code=b, more than one code",
    "code=, neither code nor error",
    "code=%zz, neither code nor error"
  })
  void malformedAnswerIsRefused(String rest, String message) {
    String query = answer(party.authorizationUrl(store), rest);

    refused(() -> party.validateAuthorization(store, query), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"code=c", "code=c&iss=https://other.example", "error=access_denied"})
  void answerWithoutTheIssuerIsRefusedBeforeTheCodeIsSent(String rest) {
    String state = field(party.authorizationUrl(store).getRawQuery(), "state");

    refused(() -> party.validateAuthorization(store, "state=" + state + "&" + rest), "iss must be");
    assertThat(provider.requests("/token")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "iss, https://other.example, issuer",
    "aud, other, audience",
    "nonce, other, nonce",
    "nonce, , nonce",
    "sub, , subject"
  })
  void idTokenWithAWrongClaimIsRefused(String claim, String value, String message) {
    URI url = party.authorizationUrl(store);

    refused(() -> finish(url, with(claims(url), claim, value)), message);
    assertThat(party.isAuthorized(store)).isFalse();
  }

  @Test
  void expiredIdTokenIsRefused() {
    URI url = party.authorizationUrl(store);

    refused(() -> finish(url, with(claims(url), "exp", now - 600)), "Expired");
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "HS256", "another key"})
  void idTokenNotSignedByTheProviderIsRefused(String how) throws Exception {
    URI url = party.authorizationUrl(store);
    String token =
        switch (how) {
          case "none" -> new PlainJWT(JWTClaimsSet.parse(claims(url))).serialize();
          case "HS256" ->
              ProviderMock.sign(
                  claims(url),
                  new OctetSequenceKeyGenerator(256).algorithm(JWSAlgorithm.HS256).generate());
          default -> ProviderMock.sign(claims(url), ProviderMock.newKey(provider.key().getKeyID()));
        };

    refused(() -> finishWith(url, token), "The ID token is not valid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.b.c", "bnVsbA.e30.AA", "eyJhbGciOiJFUzI1NiJ9.bnVsbA.AA"})
  void malformedIdTokenIsRefused(String token) {
    refused(() -> finishWith(party.authorizationUrl(store), token), "token");
  }

  @Test
  void rotationToAnRsaKeyIsFollowed() throws Exception {
    signIn();
    provider.publish(
        new RSAKeyGenerator(2048).keyID("second").algorithm(JWSAlgorithm.RS256).generate());
    URI url = party.authorizationUrl(store);

    assertThat(finish(url, claims(url))).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"prompt, consent login, 0, 40", "max_age, 0, 0, 40", "max_age, 300, 290, 340"})
  void authTimeMustShowThatAFreshSignInWasHonoured(String name, String value, int fresh, int stale)
      throws Exception {
    URI first = party.authorizationUrl(store, Map.of(name, value));
    URI second = party.authorizationUrl(store, Map.of(name, value));
    URI third = party.authorizationUrl(store, Map.of(name, value));

    refused(
        () -> finish(first, with(claims(first), "auth_time", now - stale)), "auth_time is older");
    refused(() -> finish(second, claims(second)), "lacks auth_time");
    assertThat(finish(third, with(claims(third), "auth_time", now - fresh))).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          400 | {"error":"invalid_grant","error_description":"Used."} | refused the code: invalid_grant (Used.)
          502 | <html>                                               | refused the code (HTTP 502)
          302 | ''                                                   | refused the code (HTTP 302)
          200 | {"access_token":"token-1                             | token response is malformed
          200 | {"access_token":"token-1","token_type":"Bearer"}     | no ID token
          """)
  void failedTokenRequestSaysWhy(int status, String body, String message) {
    String query = answer(party.authorizationUrl(store), "code=c");
    provider.reply("/token", status, body);

    refused(() -> party.validateAuthorization(store, query), message);
  }

  @Test
  void userInfoIsCachedUntilCleared() throws Exception {
    assertThat(party.userId(store)).isEmpty();
    signIn();

    assertThat(party.userId(store)).contains("user-1");
    assertThat(party.email(store)).contains("first@example.com");
    assertThat(provider.requests("/userinfo"))
        .extracting(ProviderMock.Request::authorization)
        .containsExactly("Bearer token-1");

    provider.reply("/userinfo", 200, Map.of("sub", "7"));
    party.clearUserInfo(store);

    assertThat(party.userId(store)).contains("7");
    assertThat(party.email(store)).isEmpty();
  }

  @Test
  void rejectedAccessTokenEndsTheSignInButAnOutageDoesNot() throws Exception {
    signIn();
    provider.reply("/userinfo", 503, "");
    refused(() -> party.userId(store), "HTTP 503");
    assertThat(party.isAuthorized(store)).isTrue();

    provider.reply("/userinfo", 401, "");

    assertThat(party.userId(store)).isEmpty();
    assertThat(store).isEmpty();
  }

  @Test
  void userInfoOfSomeoneElseIsRefused() throws Exception {
    signIn();
    provider.reply("/userinfo", 200, Map.of("sub", "8"));

    refused(() -> party.userId(store), "sub is not the ID token's");
  }

  @Test
  void signInEndsWithItsAccessToken() throws Exception {
    signIn();
    assertThat(partyAhead(Duration.ofMinutes(50)).userId(store)).isPresent();

    assertThat(partyAhead(Duration.ofHours(1)).isAuthorized(store)).isFalse();
    assertThat(partyAhead(Duration.ofHours(1)).userId(store)).isEmpty();
  }

  @Test
  void anotherClientInTheSameStoreIsNotSignedIn() throws Exception {
    signIn();

    assertThat(new RelyingParty(provider.issuer, "other", "secret", REDIRECT).isAuthorized(store))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 503})
  void logoutKeepsOnlyTheApplicationsEntriesEvenIfRevocationFails(int status) throws Exception {
    signIn();
    party.userId(store);
    party.authorizationUrl(store);
    store.put("theme", "dark");
    provider.reply("/revoke", status, "");

    URI url = party.logout(store, HOME);

    assertThat(store).containsOnlyKeys("theme");
    assertThat(field(provider.requests("/revoke").get(0).body(), "token")).isEqualTo("token-1");
    assertThat(url)
        .hasPath("/p/one/logout")
        .hasParameter("id_token_hint")
        .hasParameter("post_logout_redirect_uri", HOME.toString());
  }

  @Test
  void logoutWithoutASignInStillLeadsHome() {
    assertThat(party.logout(store, HOME))
        .hasParameter("client_id", "app")
        .hasParameter("post_logout_redirect_uri", HOME.toString());
    assertThat(provider.requests("/revoke")).isEmpty();
  }

  @Test
  void logoutTokenNamesItsSession() throws Exception {
    assertThat(party.validateLogoutToken(ProviderMock.sign(logoutClaims(), provider.key())))
        .isEqualTo("session-1");
  }

  @ParameterizedTest
  @CsvSource({"iss, https://other.example", "aud, other", "nonce, n", "events, ", "sid, ", "exp, "})
  void logoutTokenWithAWrongClaimIsRefused(String claim, String value) throws Exception {
    String token = ProviderMock.sign(with(logoutClaims(), claim, value), provider.key());

    refused(() -> party.validateLogoutToken(token), claim);
  }

  @Test
  void expiredForgedOrMissingLogoutTokenIsRefused() throws Exception {
    String expired = ProviderMock.sign(with(logoutClaims(), "exp", now - 600), provider.key());
    String forged =
        ProviderMock.sign(logoutClaims(), ProviderMock.newKey(provider.key().getKeyID()));

    refused(() -> party.validateLogoutToken(expired), "xpired");
    refused(() -> party.validateLogoutToken(forged), "signature");
    for (String junk :
        new String[] {null, "", "a.b.c", "bnVsbA.e30.AA", "eyJhbGciOiJFUzI1NiJ9.bnVsbA.AA"}) {
      refused(() -> party.validateLogoutToken(junk), "logout token");
    }
  }

  @Test
  void activationLeadsIntoASignInWithItsToken() throws Exception {
    provider.reply("/activate/initiate", 200, Map.of("actToken", "act-1"));

    URI url = party.startActivation(store, "first+tag@example.com", "\"Café\"");

    ProviderMock.Request request = provider.requests("/activate/initiate").get(0);
    assertThat(request.authorization()).isEqualTo(BASIC);
    assertThat(JSONObjectUtils.parse(request.body()))
        .isEqualTo(Map.of("userId", "first+tag@example.com", "deviceName", "\"Café\""));
    assertThat(url).hasParameter("acttoken", "act-1");
    assertThat(field(url.getRawQuery(), "prerollid")).isEqualTo("first+tag@example.com");
    assertThat(finish(url, claims(url))).isPresent();
  }

  @Test
  void refusedActivationPassesOnTheReason() {
    provider.reply(
        "/activate/initiate",
        403,
        Map.of("error", "FORBIDDEN", "info", "Use “custom”.", "context", Map.of()));

    refused(() -> party.startActivation(store, "user-1", "Laptop"), "FORBIDDEN (Use “custom”.)");
    assertThat(store).isEmpty();
  }

  @Test
  void discoveryOfAnotherIssuerIsRefusedAndTriedAgain() {
    provider.reply(DISCOVERY, 200, with(provider.metadata(), "issuer", "https://other.example"));
    refused(() -> party.authorizationUrl(store), "issuer is https://other.example");

    provider.reply(DISCOVERY, 200, provider.metadata());

    assertThat(party.authorizationUrl(store)).hasPath("/p/one/authorize");
  }

  @Test
  void issuerTypedWithALastSlashWorks() throws Exception {
    party = new RelyingParty(URI.create(provider.issuer + "/"), "app", "secret", REDIRECT);
    signIn();

    assertThat(party.isAuthorized(store)).isTrue();
  }

  @Test
  void stalledAnswerTimesOut() {
    provider.stall(DISCOVERY);
    party =
        new RelyingParty(
            provider.issuer, "app", "secret", REDIRECT, Clock.systemUTC(), Duration.ofMillis(300));

    refused(() -> party.authorizationUrl(store), "did not answer in 300 ms");
  }

  @Test
  void oversizedAnswerIsRefused() {
    provider.reply(DISCOVERY, 200, " ".repeat(JdkTransport.LARGEST_BODY + 1));

    refused(() -> party.authorizationUrl(store), "longer than");
  }

  private static void refused(ThrowingCallable call, String message) {
    assertThatThrownBy(call)
        .isExactlyInstanceOf(RelyingPartyException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("token-1");
  }

  private RelyingParty partyAhead(Duration by) {
    return new RelyingParty(
        provider.issuer,
        "app",
        "secret",
        REDIRECT,
        Clock.offset(Clock.systemUTC(), by),
        Duration.ofSeconds(10));
  }

  private URI signIn() throws Exception {
    URI url = party.authorizationUrl(store);
    finish(url, claims(url));
    return url;
  }

  private Optional<String> finish(URI url, Map<String, Object> claims) throws Exception {
    return finishWith(url, ProviderMock.sign(claims, provider.key()));
  }

  private Optional<String> finishWith(URI url, String idToken) {
    provider.reply(
        "/token",
        200,
        Map.of(
            "access_token",
            "token-1",
            "token_type",
            "Bearer",
            "expires_in",
            3600,
            "id_token",
            idToken));
    return party.validateAuthorization(store, answer(url, "code=c"));
  }

  private String answer(URI url, String rest) {
    return "state="
        + field(url.getRawQuery(), "state")
        + "&iss="
        + URLEncoder.encode(provider.issuer.toString(), UTF_8)
        + "&"
        + rest;
  }

  private Map<String, Object> claims(URI url) {
    return with(commonClaims(), "nonce", field(url.getRawQuery(), "nonce"));
  }

  private Map<String, Object> logoutClaims() {
    return with(
        commonClaims(),
        "events",
        Map.of("http://schemas.openid.net/event/backchannel-logout", Map.of()));
  }

  private Map<String, Object> commonClaims() {
    return Map.of(
        "iss",
        provider.issuer.toString(),
        "aud",
        "app",
        "sub",
        "7",
        "sid",
        "session-1",
        "jti",
        "1",
        "iat",
        now,
        "exp",
        now + 300);
  }

  /** A null value removes the entry. */
  private static Map<String, Object> with(Map<String, Object> json, String name, Object value) {
    Map<String, Object> changed = new HashMap<>(json);
    changed.compute(name, (key, old) -> value);
    return changed;
  }

  private static String field(String form, String name) {
    return URLUtils.parseParameters(form).get(name).get(0);
  }
}
