package org.pinfold.oidc.authorize;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.pinfold.oidc.Endpoint;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.http.BrowserFacing;
import org.pinfold.platform.http.NoLookAhead;
import org.pinfold.project.CurrentProject;

/** The authorization endpoint. */
@Path(Endpoint.AUTHORIZE)
@BrowserFacing
@NoLookAhead
@ApplicationScoped
public class AuthorizeResource {
  @Inject CurrentProject current;
  @Inject Authorizations authorizations;
  @Inject StepResponses responses;

  @GET
  public Response get(@Context UriInfo uri) {
    return responses.of(
        authorizations.begin(
            current.get(), Parameters.parse(uri.getRequestUri().getRawQuery()), false));
  }

  @POST
  public Response post(Parameters form) {
    return responses.of(authorizations.begin(current.get(), form, true));
  }
}
