package org.pinfold.oidc.token;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.ClientAuthenticator;
import org.pinfold.oidc.Endpoint;
import org.pinfold.oidc.OAuthEndpoint;
import org.pinfold.oidc.OAuthError;
import org.pinfold.oidc.client.Client;
import org.pinfold.platform.input.Parameters;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;

/** The token endpoint. */
@Path(Endpoint.TOKEN)
@OAuthEndpoint
@ApplicationScoped
public class TokenResource {
  @Inject CurrentProject current;
  @Inject ClientAuthenticator authenticator;
  @Inject Grants grants;

  @POST
  @Produces(APPLICATION_JSON)
  public String token(
      @HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, Parameters form) {
    Project project = current.get();
    Client client = authenticator.authenticate(project, authorization, form);
    OIDCTokens tokens =
        switch (form.required("grant_type")) {
          case "authorization_code" -> grants.exchangeCode(project, client, form);
          case "refresh_token" -> grants.refresh(project, client, form);
          default ->
              throw new OAuthError(
                  OAuth2Error.UNSUPPORTED_GRANT_TYPE,
                  "grant_type must be authorization_code or refresh_token.");
        };
    return new OIDCTokenResponse(tokens).toJSONObject().toJSONString();
  }
}
