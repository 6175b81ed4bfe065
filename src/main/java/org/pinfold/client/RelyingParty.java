package org.pinfold.client;

import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import com.nimbusds.openid.connect.sdk.OIDCScopeValue;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Signs people in to an application with Pinfold: OpenID Connect's code flow, with PKCE.
 *
 * <p>Make one and share it between threads. What it knows of a person is in the {@code store} given
 * to each call: a map that the application keeps on its server for that browser, such as a {@code
 * ConcurrentHashMap} in the HTTP session. The map holds tokens, so it must not go into a cookie.
 *
 * <p>A method that talks to the provider waits ten seconds a request at most, and reports every
 * fault as a {@link RelyingPartyException}.
 */
public final class RelyingParty {
  private static final Logger LOG = Logger.getLogger(RelyingParty.class.getName());
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final String DEFAULT_SCOPE = "openid email profile";
  private static final Set<String> OWN_PARAMETERS =
      Set.of(
          "response_type",
          "client_id",
          "redirect_uri",
          "state",
          "nonce",
          "code_challenge",
          "code_challenge_method");

  private final ClientID clientId;
  private final URI redirectUri;
  private final Clock clock;
  private final Discovery discovery;
  private final BackChannel backChannel;
  private final String keyPrefix;

  /** Makes no request: the provider need not be up before the first sign-in. */
  public RelyingParty(URI issuer, String clientId, String clientSecret, URI redirectUri) {
    this(issuer, clientId, clientSecret, redirectUri, Clock.systemUTC(), TIMEOUT);
  }

  RelyingParty(
      URI issuer,
      String clientId,
      String clientSecret,
      URI redirectUri,
      Clock clock,
      Duration timeout) {
    if (clientId.isBlank() || clientSecret.isBlank()) {
      throw new IllegalArgumentException("The client ID and the client secret must not be blank");
    }
    if (!redirectUri.isAbsolute() || redirectUri.getRawFragment() != null) {
      throw new IllegalArgumentException("The redirect URI must be absolute, with no fragment");
    }
    ProviderHttp http = new ProviderHttp(timeout);
    this.clientId = new ClientID(clientId.strip());
    this.redirectUri = redirectUri;
    this.clock = clock;
    this.discovery = new Discovery(issuer, this.clientId, http);
    this.backChannel =
        new BackChannel(
            discovery,
            new ClientSecretBasic(this.clientId, new Secret(clientSecret.strip())),
            http);
    // Relying parties that share a store must never see each other's tokens.
    this.keyPrefix = "pinfold." + this.clientId + "@" + discovery.underIssuer("#");
  }

  /** Starts a sign-in: send the browser to this URL. The latest sixteen can be finished. */
  public URI authorizationUrl(Map<String, String> store) {
    return authorizationUrl(store, Map.of());
  }

  /**
   * Starts a sign-in with further parameters, such as {@code prompt}, {@code max_age}, {@code
   * login_hint}, or a {@code scope} in place of "openid email profile".
   */
  public URI authorizationUrl(Map<String, String> store, Map<String, String> parameters) {
    for (String name : parameters.keySet()) {
      if (OWN_PARAMETERS.contains(name)) {
        throw new IllegalArgumentException("RelyingParty sets " + name + " itself");
      }
    }
    Scope scope = Scope.parse(parameters.getOrDefault("scope", DEFAULT_SCOPE));
    scope.add(OIDCScopeValue.OPENID);
    State state = new State();
    PendingSignIn pending = PendingSignIn.start(parameters, clock.instant());
    var request =
        new AuthenticationRequest.Builder(ResponseType.CODE, scope, clientId, redirectUri)
            .endpointURI(discovery.metadata().getAuthorizationEndpointURI())
            .state(state)
            .nonce(pending.nonce())
            .codeChallenge(pending.verifier(), CodeChallengeMethod.S256);
    parameters.forEach(request::customParameter);
    URI url = request.build().toURI();
    entries(store).addPending(state, pending);
    return url;
  }

  /**
   * Starts a sign-in that enrols the browser as a new device of this user. The application vouches
   * for the person by calling this, so it must have verified them first.
   */
  public URI startActivation(Map<String, String> store, String userId, String deviceName) {
    String token = backChannel.initiateActivation(userId, deviceName);
    return authorizationUrl(store, Map.of("acttoken", token, "prerollid", userId));
  }

  /**
   * Finishes a sign-in. Give the person's HTTP session a new ID when it succeeds.
   *
   * @param rawQuery the query string that came to the redirect URI, still percent-encoded
   * @return the access token, or nothing when access was denied, which leaves an earlier sign-in as
   *     it was
   * @throws UnknownSignIn when the state is missing, unknown or used
   */
  public Optional<String> validateAuthorization(
      Map<String, String> store, @Nullable String rawQuery) {
    Callback callback = new Callback(rawQuery);
    SignInStore entries = entries(store);
    PendingSignIn pending =
        callback.state().flatMap(entries::takePending).orElseThrow(UnknownSignIn::new);
    callback.requireFrom(discovery.metadata());
    Optional<SignIn> signIn = callback.code().map(code -> redeem(code, pending));
    signIn.ifPresent(entries::putSignIn);
    return signIn.map(SignIn::accessToken);
  }

  /** Whether the store holds an access token that has not expired. It makes no request. */
  public boolean isAuthorized(Map<String, String> store) {
    return liveSignIn(store).isPresent();
  }

  /** The user ID: {@code preferred_username}, or else {@code sub}. Nothing when not signed in. */
  public Optional<String> userId(Map<String, String> store) {
    return userInfo(store)
        .map(
            info ->
                Optional.ofNullable(info.getPreferredUsername())
                    .orElse(info.getSubject().getValue()));
  }

  /** Nothing when not signed in, or when the provider gives no address. */
  public Optional<String> email(Map<String, String> store) {
    return userInfo(store).map(UserInfo::getEmailAddress);
  }

  /** Keeps the token, and makes the next {@link #userId} or {@link #email} ask the provider. */
  public void clearUserInfo(Map<String, String> store) {
    entries(store).removeUserInfo();
  }

  /** The provider's session, as {@link #validateLogoutToken} will name it when it ends. */
  public Optional<String> sessionId(Map<String, String> store) {
    return entries(store).signIn().map(SignIn::sessionId);
  }

  /**
   * Signs the person out here, whatever the provider says, and revokes the access token. The
   * application's own entries stay in the store.
   *
   * @return where to send the browser, to end its session at the provider too
   */
  public URI logout(Map<String, String> store, URI postLogoutRedirectUri) {
    SignInStore entries = entries(store);
    Optional<SignIn> signIn = entries.signIn();
    entries.clear();
    signIn.ifPresent(this::revoke);
    URI endpoint = discovery.metadata().getEndSessionEndpointURI();
    if (endpoint == null) {
      return postLogoutRedirectUri;
    }
    JWT hint = signIn.map(RelyingParty::idToken).orElse(null);
    return new LogoutRequest(endpoint, hint, null, clientId, postLogoutRedirectUri, null, null)
        .toURI();
  }

  /**
   * Checks the {@code logout_token} that the provider posts for back-channel logout.
   *
   * @return the session that ended: discard every store with this {@link #sessionId}
   */
  public String validateLogoutToken(@Nullable String logoutToken) {
    if (logoutToken == null) {
      throw new RelyingPartyException("The logout token is missing");
    }
    String sessionId =
        discovery.checks().logoutToken(logoutToken, clock.instant()).getStringClaim("sid");
    if (sessionId == null) {
      throw new RelyingPartyException("The logout token has no sid");
    }
    return sessionId;
  }

  private SignIn redeem(AuthorizationCode code, PendingSignIn pending) {
    OIDCTokens tokens =
        backChannel.redeem(new AuthorizationCodeGrant(code, redirectUri, pending.verifier()));
    IDTokenClaimsSet claims = discovery.checks().idToken(tokens.getIDToken(), pending.nonce());
    pending.requireFreshEnough(claims, clock.instant());
    return SignIn.of(tokens, claims, clock.instant());
  }

  private Optional<UserInfo> userInfo(Map<String, String> store) {
    SignInStore entries = entries(store);
    return liveSignIn(store)
        .flatMap(signIn -> entries.userInfo(signIn).or(() -> fetchUserInfo(signIn, entries)));
  }

  private Optional<UserInfo> fetchUserInfo(SignIn signIn, SignInStore entries) {
    Optional<UserInfo> info = backChannel.userInfo(signIn.accessToken());
    // OpenID Connect Core §5.3.2.
    if (info.isPresent() && !info.get().getSubject().getValue().equals(signIn.subject())) {
      throw new RelyingPartyException("The userinfo response's sub is not the ID token's");
    }
    info.ifPresentOrElse(entries::putUserInfo, () -> entries.removeSignIn(signIn));
    return info;
  }

  /** A failure must not keep the browser from ending its session at the provider. */
  private void revoke(SignIn signIn) {
    try {
      backChannel.revoke(signIn.accessToken());
    } catch (RelyingPartyException e) {
      LOG.warning("An access token was not revoked at logout. " + e.getMessage());
    }
  }

  private static JWT idToken(SignIn signIn) {
    try {
      return JWTParser.parse(signIn.idToken());
    } catch (ParseException e) {
      throw new RelyingPartyException("The stored ID token is damaged", e);
    }
  }

  private Optional<SignIn> liveSignIn(Map<String, String> store) {
    return entries(store).signIn().filter(signIn -> signIn.isLiveAt(clock.instant()));
  }

  private SignInStore entries(Map<String, String> store) {
    return new SignInStore(store, keyPrefix);
  }
}
