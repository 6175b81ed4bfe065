package org.pinfold.client;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The query string with which the browser comes back to the redirect URI. */
final class Callback {
  private final Map<String, List<String>> parameters;

  Callback(@Nullable String rawQuery) {
    // Nimbus leaves out a parameter that it cannot decode.
    parameters = URLUtils.parseParameters(rawQuery);
  }

  Optional<String> state() {
    return single("state");
  }

  /** RFC 9207 §2.4: errors are checked too, and iss may be absent only if never promised. */
  void requireFrom(OIDCProviderMetadata provider) {
    boolean fromProvider =
        single("iss")
            .map(provider.getIssuer().getValue()::equals)
            .orElse(!provider.supportsAuthorizationResponseIssuerParam());
    if (!fromProvider) {
      throw new RelyingPartyException("The answer's iss must be " + provider.getIssuer());
    }
  }

  /** Empty when access was denied. */
  Optional<AuthorizationCode> code() {
    Optional<String> error = single("error");
    if (error.isEmpty()) {
      String code =
          single("code")
              .orElseThrow(
                  () -> new RelyingPartyException("The answer has neither code nor error"));
      return Optional.of(new AuthorizationCode(code));
    }
    if (error.get().equals("access_denied")) {
      return Optional.empty();
    }
    throw RelyingPartyException.refusal(
        "the sign-in", error.get(), single("error_description").orElse(null));
  }

  /** RFC 6749 §3.1: a parameter comes at most once, and an empty one counts as absent. */
  private Optional<String> single(String name) {
    List<String> values = parameters.getOrDefault(name, List.of());
    if (values.size() > 1) {
      throw new RelyingPartyException("The answer has more than one " + name);
    }
    return values.stream().filter(value -> !value.isBlank()).findFirst();
  }
}
