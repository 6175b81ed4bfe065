package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.pinfold.platform.Fields;

/** The people who may sign in to the console. */
@Path("admin/api/administrators")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AdministratorsResource {
  @Inject Administrators administrators;
  @Inject CurrentOperator operator;

  @GET
  @Needs(Rank.ADMINISTRATOR)
  public Listing list() {
    return new Listing(administrators.all());
  }

  @POST
  @Needs(Rank.ADMINISTRATOR)
  public Response invite(Fields body) {
    String userId = body.text("userId");
    body.refuseOthers();
    return Response.status(Response.Status.CREATED)
        .entity(administrators.invite(userId, operator.get()))
        .build();
  }

  @GET
  @Path("{user}/issued")
  @Needs(Rank.ADMINISTRATOR)
  public IssuedCredentials.Issued issued(@PathParam("user") String user) {
    return administrators.issuedBy(user);
  }

  @DELETE
  @Path("{user}")
  @Needs(Rank.ADMINISTRATOR)
  public void remove(@PathParam("user") String user, @Context UriInfo uri) {
    administrators.remove(user, operator.get(), Criteria.of(uri).flag("cascade"));
  }
}
