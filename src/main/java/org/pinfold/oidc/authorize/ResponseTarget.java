package org.pinfold.oidc.authorize;

import com.nimbusds.oauth2.sdk.ResponseMode;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.OAuthError;
import org.pinfold.platform.input.Parameters;
import org.pinfold.signin.ProtocolResponse;

/** Where and how the response to an authorization request goes. */
record ResponseTarget(String redirectUri, ResponseMode mode, @Nullable String state) {
  ProtocolResponse respond(String issuer, Parameters result) {
    // RFC 9207 §2: iss comes with errors too.
    Parameters response = result.with("state", state).with("iss", issuer);
    if (mode.equals(ResponseMode.FORM_POST)) {
      return new ProtocolResponse.FormPost(redirectUri, response);
    }
    return new ProtocolResponse.Redirect(
        mode.equals(ResponseMode.QUERY)
            ? response.appendedTo(redirectUri)
            : redirectUri + "#" + response.encoded());
  }

  ProtocolResponse respond(String issuer, OAuthError error) {
    return respond(
        issuer,
        Parameters.none()
            .with("error", error.error().getCode())
            .with("error_description", error.error().getDescription()));
  }
}
