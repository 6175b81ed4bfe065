package org.pinfold.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.common.contenttype.ContentType;
import com.nimbusds.jose.util.Base64;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenRevocationRequest;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.oauth2.sdk.util.JSONObjectUtils;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import net.minidev.json.JSONObject;

/** The requests that an application's server makes to the provider, past the browser. */
final class BackChannel {
  private final Discovery discovery;
  private final ClientSecretBasic credentials;
  private final ProviderHttp http;

  BackChannel(Discovery discovery, ClientSecretBasic credentials, ProviderHttp http) {
    this.discovery = discovery;
    this.credentials = credentials;
    this.http = http;
  }

  OIDCTokens redeem(AuthorizationCodeGrant grant) {
    URI endpoint = discovery.metadata().getTokenEndpointURI();
    HTTPResponse response =
        http.send(new TokenRequest.Builder(endpoint, credentials, grant).build().toHTTPRequest());
    requireSuccess(response, "the code");
    OIDCTokens tokens;
    try {
      tokens = OIDCTokenResponse.parse(response).getOIDCTokens();
    } catch (ParseException | RuntimeException e) {
      // Nimbus throws unchecked for some malformed ID tokens.
      throw malformed("token", e);
    }
    if (tokens.getIDToken() == null) {
      throw new RelyingPartyException("The token response has no ID token");
    }
    return tokens;
  }

  /** Empty when the provider no longer accepts the token. */
  Optional<UserInfo> userInfo(String accessToken) {
    URI endpoint = discovery.metadata().getUserInfoEndpointURI();
    HTTPResponse response =
        http.send(
            new UserInfoRequest(endpoint, new BearerAccessToken(accessToken)).toHTTPRequest());
    if (response.getStatusCode() == HTTPResponse.SC_UNAUTHORIZED) {
      return Optional.empty();
    }
    requireSuccess(response, "the userinfo request");
    try {
      return Optional.of(UserInfo.parse(response.getBodyAsJSONObject().toJSONString()));
    } catch (ParseException e) {
      throw malformed("userinfo", e);
    }
  }

  /** RFC 7009, where the provider offers it. */
  void revoke(String accessToken) {
    URI endpoint = discovery.metadata().getRevocationEndpointURI();
    if (endpoint != null) {
      var request =
          new TokenRevocationRequest(endpoint, credentials, new BearerAccessToken(accessToken));
      requireSuccess(http.send(request.toHTTPRequest()), "the revocation");
    }
  }

  /** Returns the activation token. */
  String initiateActivation(String userId, String deviceName) {
    var request =
        new HTTPRequest(HTTPRequest.Method.POST, discovery.underIssuer("/activate/initiate"));
    // Plain HTTP Basic: only OAuth's own endpoints form-encode the two parts first.
    String pair = credentials.getClientID() + ":" + credentials.getClientSecret().getValue();
    request.setAuthorization("Basic " + Base64.encode(pair.getBytes(UTF_8)));
    request.setEntityContentType(ContentType.APPLICATION_JSON);
    request.setBody(JSONObject.toJSONString(Map.of("userId", userId, "deviceName", deviceName)));
    HTTPResponse response = http.send(request);
    requireSuccess(response, "the activation");
    try {
      return JSONObjectUtils.getNonBlankString(response.getBodyAsJSONObject(), "actToken");
    } catch (ParseException e) {
      throw malformed("activation", e);
    }
  }

  private static void requireSuccess(HTTPResponse response, String request) {
    if (response.getStatusCode() == HTTPResponse.SC_OK) {
      return;
    }
    ErrorObject error = ErrorObject.parse(response);
    // OAuth's endpoints explain themselves in error_description, and Pinfold's own in info.
    String reason =
        Optional.ofNullable(error.getDescription())
            .or(() -> Optional.ofNullable(error.getCustomParams().get("info")))
            .orElse("HTTP " + response.getStatusCode());
    throw RelyingPartyException.refusal(request, error.getCode(), reason);
  }

  private static RelyingPartyException malformed(String kind, Exception e) {
    // The cause is left out, because the JSON parser quotes its input, tokens included.
    return new RelyingPartyException("The " + kind + " response is malformed: " + e.getMessage());
  }
}
