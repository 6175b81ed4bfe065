package org.pinfold.oidc.token;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.openid.connect.sdk.claims.AMR;
import com.nimbusds.openid.connect.sdk.claims.AccessTokenHash;
import com.nimbusds.openid.connect.sdk.claims.CodeHash;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.ClientTokens;
import org.pinfold.oidc.Permission;
import org.pinfold.oidc.UserClaims;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Client;
import org.pinfold.project.Project;

/** Makes the tokens of a grant. */
@Stateless
@TransactionAttribute(TransactionAttributeType.MANDATORY)
public class Mint {
  private static final Duration ID_TOKEN_LIFETIME = Duration.ofMinutes(10);

  /** RFC 8176: a PIN and a key held in software, which makes two factors. */
  private static final List<String> METHODS =
      List.of(AMR.PIN.getValue(), AMR.SWK.getValue(), AMR.MFA.getValue());

  @PersistenceContext EntityManager em;
  @Inject ClientTokens clientTokens;
  @Inject Clock clock;

  public BearerAccessToken accessToken(Client client, Grant grant, Set<Permission> permissions) {
    Bearer token = Bearer.random();
    Instant now = clock.instant();
    Duration lifetime = client.settings().accessTokenLifetime();
    em.persist(
        new StoredToken(
            token, grant, StoredToken.Kind.ACCESS, permissions, now, now.plus(lifetime)));
    return new BearerAccessToken(
        token.value(), lifetime.toSeconds(), Scope.parse(Permission.format(permissions)));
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
