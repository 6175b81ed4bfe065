package org.pinfold.oidc.token;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.ClientAuthenticator;
import org.pinfold.oidc.Endpoint;
import org.pinfold.oidc.OAuthEndpoint;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;

/** Token revocation, RFC 7009. */
@Path(Endpoint.REVOKE)
@OAuthEndpoint
@ApplicationScoped
public class RevocationResource {
  @Inject CurrentProject current;
  @Inject ClientAuthenticator authenticator;
  @Inject IssuedTokens tokens;

  @POST
  public Response revoke(
      @HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, Parameters form) {
    tokens.revoke(
        current.get(),
        authenticator.authenticate(current.get(), authorization, form),
        new Bearer(form.required("token")));
    return Response.ok().build();
  }
}
