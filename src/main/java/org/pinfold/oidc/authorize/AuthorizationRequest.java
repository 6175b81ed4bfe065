package org.pinfold.oidc.authorize;

import com.nimbusds.oauth2.sdk.ResponseMode;
import com.nimbusds.oauth2.sdk.ResponseType;
import jakarta.json.JsonObject;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pinfold.application.Scope;
import org.pinfold.oidc.client.ClientSettings;
import org.pinfold.oidc.token.RequestedAccess;
import org.pinfold.platform.input.Fields;
import org.pinfold.signin.SignInRequest;

/**
 * What the response to a checked authorization request depends on. A flow keeps it as {@link
 * #toJson}.
 *
 * @param claims the JSON of {@link RequestedClaims}
 */
record AuthorizationRequest(
    ResponseTarget target,
    ResponseType responseType,
    Set<Scope> scopes,
    @Nullable String claims,
    @Nullable String nonce,
    @Nullable String codeChallenge) {

  /** Leaves out the claims that are asked for with other values than the user has. */
  RequestedAccess accessTo(Supplier<Map<String, Object>> user) {
    RequestedClaims met = RequestedClaims.parse(Optional.ofNullable(claims)).metBy(user);
    return new RequestedAccess(scopes, met.forIdToken(), met.forUserInfo());
  }

  JsonObject toJson() {
    return Fields.JSON
        .createObjectBuilder()
        .add("redirectUri", target.redirectUri())
        .add("responseMode", target.mode().getValue())
        .add("state", Objects.toString(target.state(), ""))
        .add("responseType", responseType.toString())
        .add("scope", Scope.format(scopes))
        .add("claims", Objects.toString(claims, ""))
        .add("nonce", Objects.toString(nonce, ""))
        .add("codeChallenge", Objects.toString(codeChallenge, ""))
        .build();
  }

  static AuthorizationRequest of(SignInRequest request) {
    Fields json = new Fields(request.protocolState());
    return new AuthorizationRequest(
        new ResponseTarget(
            json.text("redirectUri"),
            new ResponseMode(json.text("responseMode")),
            json.optionalText("state").orElse(null)),
        ClientSettings.findResponseType(json.text("responseType")).orElseThrow(),
        Scope.parse(json.text("scope")),
        json.optionalText("claims").orElse(null),
        json.optionalText("nonce").orElse(null),
        json.optionalText("codeChallenge").orElse(null));
  }
}
