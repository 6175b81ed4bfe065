package org.pinfold.oidc.authorize;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import org.pinfold.handoff.Handoff;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.http.BrowserFacing;
import org.pinfold.project.CurrentProject;

/**
 * The pages of one flow. Its ID is unguessable and its cookie is SameSite, which stops forged
 * requests.
 */
@Path("signin/{flow: [0-9a-f-]+}")
@RequestScoped
public class FlowResource {
  public record Round(String accessId, long ttlSeconds) {}

  @Inject CurrentProject current;
  @Inject Authorizations authorizations;
  @Inject SignInFlows flows;
  @Inject StepResponses responses;

  @GET
  @BrowserFacing
  public Response show(@PathParam("flow") UUID flow) {
    return responses.of(authorizations.resume(current.get(), flow));
  }

  @GET
  @Path("continue")
  @BrowserFacing
  public Response collect(@PathParam("flow") UUID flow) {
    return show(flow);
  }

  @POST
  @Path("consent")
  @BrowserFacing
  public Response consent(@PathParam("flow") UUID flow) {
    return responses.of(authorizations.consent(current.get(), flow));
  }

  @GET
  @Path("cancel")
  @BrowserFacing
  public Response cancel(@PathParam("flow") UUID flow) {
    return responses.of(authorizations.cancel(current.get(), flow));
  }

  @GET
  @Path("enrol")
  @BrowserFacing
  public Response enrol(@PathParam("flow") UUID flow, @Context UriInfo uri) {
    Parameters query = Parameters.parse(uri.getRequestUri().getRawQuery());
    return responses.of(
        authorizations.enrol(
            current.get(),
            flow,
            query.required(AuthorizationRequest.ACTIVATION_TOKEN),
            query.required(AuthorizationRequest.ACTIVATION_USER)));
  }

  @POST
  @Path("handoff")
  @Produces(APPLICATION_JSON)
  public Round renew(@PathParam("flow") UUID flow) {
    return new Round(flows.renewHandoff(current.get(), flow).value(), Handoff.ROUND.toSeconds());
  }
}
