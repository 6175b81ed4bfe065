package org.pinfold.oidc.token;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.openid.connect.sdk.claims.AMR;
import com.nimbusds.openid.connect.sdk.claims.AccessTokenHash;
import com.nimbusds.openid.connect.sdk.claims.CodeHash;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.User;
import org.pinfold.oidc.ClientTokens;
import org.pinfold.oidc.Permission;
import org.pinfold.oidc.UserClaims;
import org.pinfold.platform.JoinsTransaction;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Client;
import org.pinfold.project.Project;

/** Makes the tokens of a grant. */
@JoinsTransaction
public class Mint {
  private static final Duration ID_TOKEN_LIFETIME = Duration.ofMinutes(10);

  private static final JOSEObjectType ACCESS_TOKEN = new JOSEObjectType("at+jwt");

  /** RFC 8176: a PIN and a key held in software, which makes two factors. */
  private static final List<String> METHODS =
      List.of(AMR.PIN.getValue(), AMR.SWK.getValue(), AMR.MFA.getValue());

  @PersistenceContext EntityManager em;
  @Inject ClientTokens clientTokens;
  @Inject Clock clock;

  public BearerAccessToken accessToken(
      Project project, Client client, Grant grant, Set<Permission> permissions) {
    Bearer token =
        switch (client.settings().accessTokenFormat()) {
          case OPAQUE -> Bearer.random();
          case JWT -> readableAccessToken(project, client, grant, permissions);
        };
    Instant now = clock.instant();
    Duration lifetime = client.settings().accessTokenLifetime();
    em.persist(
        new StoredToken(
            token, grant, StoredToken.Kind.ACCESS, permissions, now, now.plus(lifetime)));
    BearerAccessToken access =
        new BearerAccessToken(
            token.value(), lifetime.toSeconds(), Scope.parse(Permission.format(permissions)));
    // Keycloak matches a logout token's sid against this field of the token response.
    access.getCustomParameters().put("session_state", grant.sessionId().toString());
    return access;
  }

  /** RFC 9068 §2.2. */
  private Bearer readableAccessToken(
      Project project, Client client, Grant grant, Set<Permission> permissions) {
    User user = grant.device().owner();
    JWTClaimsSet.Builder claims =
        new JWTClaimsSet.Builder()
            .subject(UserClaims.subject(client, user))
            .jwtID(Bearer.random().value())
            .claim("client_id", client.id())
            .claim("scope", Permission.format(permissions))
            .claim("auth_time", grant.authTime().getEpochSecond())
            .claim("amr", METHODS);
    if (permissions.contains(Permission.GROUPS)) {
      // §2.2.3.1 names both claims, and WildFly reads only roles.
      claims.claim("groups", user.groups()).claim("roles", user.groups());
    }
    Duration lifetime = client.settings().accessTokenLifetime();
    return new Bearer(
        clientTokens.sign(project, client, ACCESS_TOKEN, lifetime, claims).serialize());
  }

  public void storeRefreshToken(Bearer token, Grant grant, Instant expiresAt) {
    em.persist(
        new StoredToken(
            token,
            grant,
            StoredToken.Kind.REFRESH,
            grant.permissions(),
            clock.instant(),
            expiresAt));
  }

  /** An ID token, bound by hash to the access token and code that travel with it. */
  public String idToken(
      Project project,
      Client client,
      Grant grant,
      Set<Permission> permissions,
      @Nullable String nonce,
      @Nullable AccessToken accessToken,
      @Nullable Bearer code) {
    JWSAlgorithm algorithm = client.settings().idTokenKey().algorithm();
    JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder();
    UserClaims.of(project, client, grant.device(), permissions, grant.idTokenClaims())
        .forEach(claims::claim);
    claims
        .claim("auth_time", grant.authTime().getEpochSecond())
        .claim("amr", METHODS)
        .claim("sid", grant.sessionId().toString())
        .claim("nonce", nonce);
    if (accessToken != null) {
      claims.claim("at_hash", AccessTokenHash.compute(accessToken, algorithm, null).getValue());
    }
    if (code != null) {
      claims.claim(
          "c_hash",
          CodeHash.compute(new AuthorizationCode(code.value()), algorithm, null).getValue());
    }
    return clientTokens.issue(project, client, JOSEObjectType.JWT, ID_TOKEN_LIFETIME, claims);
  }
}
