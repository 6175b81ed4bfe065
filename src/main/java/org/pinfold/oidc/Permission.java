package org.pinfold.oidc;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pinfold.platform.Fields;

/**
 * A scope that Pinfold knows, with the claims that it releases and how the consent page words it.
 */
public enum Permission {
  OPENID("Know that it is you", "sub", "id"),
  EMAIL("See your email address", "email", "email_verified"),
  PROFILE(
      "See your name and user ID, and tell your devices apart",
      "firstName",
      "given_name",
      "name",
      "preferred_username",
      "hash_mpin_id"),
  GROUPS("See which groups you belong to", "groups"),
  HASH_MPIN_ID("Tell your devices apart", "hash_mpin_id"),
  OFFLINE_ACCESS("Keep this access after you sign out");

  private final String wording;
  private final String claims;

  Permission(String wording, String... claims) {
    this.wording = wording;
    this.claims = String.join(" ", claims);
  }

  public String scope() {
    return Fields.spelling(this);
  }

  public String wording() {
    return wording;
  }

  public List<String> claims() {
    return claims.isEmpty() ? List.of() : List.of(claims.split(" "));
  }

  /** The known ones in a {@code scope} value. OIDC Core §3.1.2.1: others are ignored. */
  public static Set<Permission> parse(String scope) {
    List<String> words = List.of(scope.split("\\s+"));
    Set<Permission> known = EnumSet.allOf(Permission.class);
    known.removeIf(permission -> !words.contains(permission.scope()));
    return known;
  }

  public static String format(Set<Permission> permissions) {
    return permissions.stream().sorted().map(Permission::scope).collect(joining(" "));
  }

  /** The narrowest permission that releases the claim. */
  public static Optional<Permission> releasing(String claim) {
    return Stream.of(values())
        .filter(permission -> permission.claims().contains(claim))
        .min(Comparator.comparingInt(permission -> permission.claims().size()));
  }
}
