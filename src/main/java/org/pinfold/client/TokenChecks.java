package org.pinfold.client;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.LogoutTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import com.nimbusds.openid.connect.sdk.validators.LogoutTokenValidator;
import java.net.MalformedURLException;
import java.text.ParseException;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;

/** Checks the provider's signed tokens against its published keys, following their rotation. */
final class TokenChecks {
  private static final Set<JWSAlgorithm> ALGORITHMS =
      Set.of(JWSAlgorithm.RS256, JWSAlgorithm.ES256);

  /** Anyone can send a logout token with an unknown key ID, and each would fetch the keys anew. */
  private static final long KEY_FETCH_INTERVAL_MILLIS = 1000;

  private final IDTokenValidator idTokens;
  private final LogoutTokenValidator logoutTokens;

  TokenChecks(OIDCProviderMetadata provider, ClientID clientId, ProviderHttp http) {
    var keys = new JWSVerificationKeySelector<>(ALGORITHMS, publishedKeys(provider, http));
    idTokens = new IDTokenValidator(provider.getIssuer(), clientId, keys, null);
    logoutTokens = new LogoutTokenValidator(provider.getIssuer(), clientId, false, keys, null);
  }

  /** OpenID Connect Core §3.1.3.7. */
  IDTokenClaimsSet idToken(JWT token, Nonce nonce) {
    try {
      return idTokens.validate(token, nonce);
    } catch (BadJOSEException | JOSEException e) {
      throw new RelyingPartyException("The ID token is not valid: " + e.getMessage(), e);
    }
  }

  /** OpenID Connect Back-Channel Logout §2.6. */
  LogoutTokenClaimsSet logoutToken(String token, Instant now) {
    try {
      LogoutTokenClaimsSet claims = logoutTokens.validate(parse(token));
      // Nimbus requires an expiry time here, but does not compare it with the clock.
      Instant expiry = claims.getExpirationTime().toInstant();
      if (now.isAfter(expiry.plusSeconds(logoutTokens.getMaxClockSkew()))) {
        throw new RelyingPartyException("The logout token has expired");
      }
      return claims;
    } catch (ParseException | BadJOSEException | JOSEException e) {
      throw new RelyingPartyException("The logout token is not valid: " + e.getMessage(), e);
    }
  }

  private static SignedJWT parse(String token) throws ParseException {
    try {
      SignedJWT jwt = SignedJWT.parse(token);
      // Claims are parsed on first use, which has to be inside this guard.
      Objects.requireNonNull(jwt.getJWTClaimsSet());
      return jwt;
    } catch (RuntimeException e) {
      // Anyone can post a token, and Nimbus throws unchecked for some, such as a header of null.
      throw new ParseException("Malformed JWT", 0);
    }
  }

  private static JWKSource<SecurityContext> publishedKeys(
      OIDCProviderMetadata provider, ProviderHttp http) {
    try {
      return JWKSourceBuilder.<SecurityContext>create(provider.getJWKSetURI().toURL(), http)
          .refreshAheadCache(false) // It would start a thread that nothing stops.
          .rateLimited(KEY_FETCH_INTERVAL_MILLIS)
          .build();
    } catch (MalformedURLException | IllegalArgumentException e) {
      throw new RelyingPartyException("The provider's jwks_uri is no URL", e);
    }
  }
}
