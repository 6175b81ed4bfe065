package org.pinfold.oidc.token;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.Permission;

/** What an authorization request asks for, as far as its tokens depend on it. */
public record Wish(
    Set<Permission> permissions,
    List<String> idTokenClaims,
    List<String> userinfoClaims,
    String redirectUri,
    @Nullable String nonce,
    @Nullable String codeChallenge) {

  /**
   * What a person must agree to: the scope, and whatever releases a claim that is asked for by
   * name.
   */
  public Set<Permission> needingConsent() {
    Set<Permission> all = EnumSet.copyOf(permissions);
    Stream.concat(idTokenClaims.stream(), userinfoClaims.stream())
        .filter(
            claim ->
                permissions.stream().noneMatch(permission -> permission.claims().contains(claim)))
        .forEach(claim -> Permission.releasing(claim).ifPresent(all::add));
    return all;
  }
}
