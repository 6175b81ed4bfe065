package org.pinfold.client;

import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;

/**
 * What an application remembers while the browser is away at the provider.
 *
 * @param maxAge how many seconds before {@code started} the person may have authenticated
 */
record PendingSignIn(Nonce nonce, CodeVerifier verifier, Instant started, long maxAge) {
  private static final long ANY_AGE = -1;

  /** Claims are in whole seconds, and may come from different nodes of the provider. */
  private static final long SLACK_SECONDS = 5;

  static PendingSignIn start(Map<String, String> parameters, Instant now) {
    String maxAge = parameters.get("max_age");
    if (maxAge != null && !maxAge.matches("[0-9]{1,18}")) {
      throw new IllegalArgumentException("max_age must be a number of seconds");
    }
    boolean login =
        Arrays.asList(parameters.getOrDefault("prompt", "").split(" ", -1)).contains("login");
    long age = maxAge == null ? ANY_AGE : Long.parseLong(maxAge);
    return new PendingSignIn(new Nonce(), new CodeVerifier(), now, login ? 0 : age);
  }

  static PendingSignIn parse(String stored) {
    String[] parts = stored.split(" ", -1);
    return new PendingSignIn(
        new Nonce(parts[0]),
        new CodeVerifier(parts[1]),
        Instant.parse(parts[2]),
        Long.parseLong(parts[3]));
  }

  String serialize() {
    return nonce.getValue() + " " + verifier.getValue() + " " + started + " " + maxAge;
  }

  /**
   * OpenID Connect Core §3.1.3.7, step 13. The person could have removed prompt or max_age from the
   * URL, so only auth_time shows that they were honoured.
   */
  void requireFreshEnough(IDTokenClaimsSet claims, Instant now) {
    if (maxAge == ANY_AGE) {
      return;
    }
    if (claims.getAuthenticationTime() == null) {
      throw new RelyingPartyException("The ID token lacks auth_time, which this sign-in needs");
    }
    // Each span is measured on one clock, so a difference between the two clocks needs no leeway.
    Duration age =
        Duration.between(
            claims.getAuthenticationTime().toInstant(), claims.getIssueTime().toInstant());
    if (age.minus(Duration.between(started, now)).toSeconds() > maxAge + SLACK_SECONDS) {
      throw new RelyingPartyException(
          "The ID token's auth_time is older than prompt=login or max_age allows");
    }
  }
}
