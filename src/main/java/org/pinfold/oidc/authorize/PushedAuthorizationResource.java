package org.pinfold.oidc.authorize;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.ClientAuthenticator;
import org.pinfold.oidc.Endpoint;
import org.pinfold.oidc.OAuthEndpoint;
import org.pinfold.oidc.client.Client;
import org.pinfold.platform.http.throttle.Throttle;
import org.pinfold.platform.input.Parameters;
import org.pinfold.project.CurrentProject;

/** The pushed authorization request endpoint. */
@Path(Endpoint.PUSH)
@OAuthEndpoint
@ApplicationScoped
public class PushedAuthorizationResource {
  @Inject CurrentProject current;
  @Inject ClientAuthenticator authenticator;
  @Inject PushedRequests requests;
  @Inject Throttle throttle;

  @POST
  @Produces(APPLICATION_JSON)
  public Response push(
      @HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, Parameters form) {
    Client client = authenticator.authenticate(current.get(), authorization, form);
    throttle.limitUnlessAuthenticated();
    return Response.status(Response.Status.CREATED)
        .entity(requests.push(current.get(), client, form).toJSONObject().toJSONString())
        .build();
  }
}
