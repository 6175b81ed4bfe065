package org.pinfold.oidc.authorize;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.http.BrowserFacing;
import org.pinfold.platform.http.NoLookAhead;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;
import org.pinfold.wire.trust.Success;

/**
 * The pages of one flow. Its ID is unguessable and its cookie is SameSite, which stops forged
 * requests.
 */
@Path("signin/{flow: [0-9a-f-]+}")
@NoLookAhead
@ApplicationScoped
public class FlowResource {

  @Inject CurrentProject current;
  @Inject Authorizations authorizations;
  @Inject FlowRounds rounds;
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
  public FlowRounds.Round renew(@PathParam("flow") UUID flow, Fields body) {
    return rounds.start(
        current.get(),
        flow,
        body.choice("by", FlowRounds.Way.ID),
        body.optionalText("userId").orElse(""));
  }

  @GET
  @Path("handoff")
  @Produces(APPLICATION_JSON)
  public FlowRounds.Status status(@PathParam("flow") UUID flow) {
    return rounds.status(current.get(), flow);
  }

  @POST
  @Path("authenticate")
  @Produces(APPLICATION_JSON)
  public JsonObject authenticate(@PathParam("flow") UUID flow, Fields body) {
    return Success.of(rounds.authenticate(current.get(), flow, new Bearer(body.text("authOTT"))));
  }
}
