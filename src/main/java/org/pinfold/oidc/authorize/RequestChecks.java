package org.pinfold.oidc.authorize;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.openid.connect.sdk.OIDCError;
import com.nimbusds.openid.connect.sdk.OIDCResponseTypeValue;
import com.nimbusds.openid.connect.sdk.Prompt;
import java.util.Optional;
import org.pinfold.activation.ActivationParameters;
import org.pinfold.application.Scope;
import org.pinfold.oidc.OAuthError;
import org.pinfold.oidc.client.Client;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Parameters;
import org.pinfold.signin.SignInRequest;

/** The rules that an authorization request must keep, whether it comes by browser or is pushed. */
final class RequestChecks {
  private static final int MAX_LENGTH = 7000;

  private RequestChecks() {}

  static void check(AuthorizationParameters request) {
    OAuthError.refuseRepeated(request.parameters());
    checkLength(request);
    refuseRequestObjects(request);
    checkResponseType(request.client(), request.responseType());
    checkResponseMode(request);
    checkScope(request);
    checkNonce(request);
    checkPkce(request);
    checkPrompt(request);
    checkMaxAge(request);
    checkClaims(request);
    checkActivation(request);
  }

  /**
   * The rules that depend on the client's settings, which may have changed since the flow began.
   */
  static void recheck(Client client, SignInRequest signIn) {
    AuthorizationRequest request = AuthorizationRequest.of(signIn);
    checkRedirectUri(client, request.target().redirectUri());
    checkResponseType(client, request.responseType());
    if (needsPkce(client, request.responseType()) && request.codeChallenge() == null) {
      throw missingChallenge();
    }
    if (request.mayBeImpersonated(client) && !signIn.requirements().forceAuthentication()) {
      throw new OAuthError(
          OIDCError.LOGIN_REQUIRED, "The client's settings have changed. Send the request again.");
    }
  }

  /** RFC 6749 §4.1.2.1: a wrong redirect URI is refused on a page, and never redirected to. */
  static void checkRedirectUri(Client client, String redirectUri) {
    if (!client.settings().redirectUris().allow(redirectUri)) {
      throw unregisteredRedirectUri();
    }
  }

  static Refusal unregisteredRedirectUri() {
    return Refusal.ofField(
        "redirect_uri",
        "is not registered for this application. Its administrator must add the exact address to its redirectUris");
  }

  /** A flow is stored for anyone who asks, and may have to fit in a URL again. */
  private static void checkLength(AuthorizationParameters request) {
    if (request.parameters().encoded().length() > MAX_LENGTH) {
      throw OAuthError.invalidRequest(
          "The parameters may be " + MAX_LENGTH + " characters long at most.");
    }
  }

  /** OIDC Core §3.1.2.6, §6.1 and §6.2. */
  private static void refuseRequestObjects(AuthorizationParameters request) {
    if (request.parameters().has("request")) {
      throw new OAuthError(
          OAuth2Error.REQUEST_NOT_SUPPORTED,
          "Request objects are not supported. Send plain parameters, or push them.");
    }
    if (request.parameters().has("request_uri")) {
      throw new OAuthError(
          OAuth2Error.REQUEST_URI_NOT_SUPPORTED,
          "request_uri must come from the pushed authorization request endpoint.");
    }
    if (request.parameters().has("registration")) {
      throw new OAuthError(
          OIDCError.REGISTRATION_NOT_SUPPORTED, "Clients are registered by an administrator.");
    }
  }

  private static void checkResponseType(Client client, ResponseType type) {
    if (!type.equals(ResponseType.CODE) && !client.settings().responseTypes().contains(type)) {
      throw new OAuthError(
          OAuth2Error.UNAUTHORIZED_CLIENT,
          "This client's responseTypes do not include " + type + ".");
    }
  }

  /** Multiple Response Type Encoding Practices §3 and §5: tokens never travel in a query. */
  private static void checkResponseMode(AuthorizationParameters request) {
    if (request
        .parameters()
        .optional("response_mode")
        .filter(mode -> !mode.equals(request.responseMode().getValue()))
        .isPresent()) {
      throw OAuthError.invalidRequest("response_mode may be query only for a code alone.");
    }
  }

  private static void checkScope(AuthorizationParameters request) {
    if (!request.scopes().contains(Scope.OPENID)) {
      throw new OAuthError(OAuth2Error.INVALID_SCOPE, "scope must include openid.");
    }
  }

  /** OIDC Core §3.2.2.1 and §3.3.2.1. */
  private static void checkNonce(AuthorizationParameters request) {
    if (request.responseType().contains(OIDCResponseTypeValue.ID_TOKEN)
        && !request.parameters().has("nonce")) {
      throw OAuthError.invalidRequest("nonce is required when response_type includes id_token.");
    }
  }

  /** RFC 9700 §2.1.1 and RFC 7636 §4.4.1. */
  private static void checkPkce(AuthorizationParameters request) {
    Parameters parameters = request.parameters();
    if (!needsPkce(request.client(), request.responseType())
        && !parameters.has("code_challenge")
        && !parameters.has("code_challenge_method")) {
      return;
    }
    if (parameters
        .optional("code_challenge")
        .filter(challenge -> challenge.matches("[\\w-]{43}"))
        .isEmpty()) {
      throw missingChallenge();
    }
    if (!parameters.optional("code_challenge_method").equals(Optional.of("S256"))) {
      throw OAuthError.invalidRequest("code_challenge_method must be S256.");
    }
  }

  private static boolean needsPkce(Client client, ResponseType type) {
    return client.settings().isPublic() && type.contains(ResponseType.Value.CODE);
  }

  private static OAuthError missingChallenge() {
    return OAuthError.invalidRequest("code_challenge is required, as 43 characters of base64url.");
  }

  /** Initiating User Registration §4.1: a value that discovery does not list is refused. */
  private static void checkPrompt(AuthorizationParameters request) {
    if (request.prompt().contains(Prompt.Type.CREATE)) {
      throw OAuthError.invalidRequest(
          "prompt=create is not supported. New people enrol on the sign-in page.");
    }
  }

  private static void checkMaxAge(AuthorizationParameters request) {
    if (request.maxAge().filter(age -> age.toDays() > 100 * 366).isPresent()) {
      throw OAuthError.invalidRequest("max_age may be a hundred years at most.");
    }
  }

  private static void checkClaims(AuthorizationParameters request) {
    if (request.claims().insistsOnAcr()) {
      throw new OAuthError(
          OIDCError.UNMET_AUTHENTICATION_REQUIREMENTS, "Pinfold issues no acr. Read amr instead.");
    }
  }

  private static void checkActivation(AuthorizationParameters request) {
    if (request.bringsActivation() && !request.parameters().has(ActivationParameters.USER_ID)) {
      throw OAuthError.invalidRequest("acttoken needs the user ID in prerollid.");
    }
  }
}
