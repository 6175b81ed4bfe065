package org.pinfold.oidc.authorize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pinfold.fuzz.FuzzTarget;
import org.pinfold.oidc.OAuthError;

/** The {@code claims} parameter. */
public final class ClaimsFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return FuzzTarget.texts(
        "{\"id_token\":{\"sub\":{\"value\":\"1\"},\"acr\":{\"essential\":true,\"values\":[1]}},\"userinfo\":{\"name#de\":null}}");
  }

  @Override
  public boolean accepts(byte[] input) {
    try {
      RequestedClaims claims =
          RequestedClaims.parse(Optional.of(new String(input, UTF_8)))
              .metBy(() -> Map.of("sub", "1", "name", "First"));
      assertThat(claims.allowedSubjects().map(subjects -> subjects.contains("1")).orElse(true))
          .isTrue();
      return true;
    } catch (OAuthError refused) {
      return false;
    }
  }
}
