package org.pinfold.admin.administrators;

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
import org.pinfold.admin.access.CurrentOperator;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Listing;
import org.pinfold.admin.api.QueryOptions;
import org.pinfold.admin.issuers.IssuedCredentials;
import org.pinfold.platform.input.Fields;

/** The people who may sign in to the console. */
@Path("admin/api/administrators")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AdministratorsResource {
  @Inject Administrators administrators;
  @Inject CurrentOperator operator;

  @GET
  @RequiresRole(Role.ADMINISTRATOR)
  public Listing list() {
    return new Listing(administrators.all());
  }

  @POST
  @RequiresRole(Role.ADMINISTRATOR)
  public Response invite(Fields body) {
    String userId = body.text("userId");
    body.refuseUnknown();
    return Response.status(Response.Status.CREATED)
        .entity(administrators.invite(userId, operator.get()))
        .build();
  }

  @GET
  @Path("{user}/issued")
  @RequiresRole(Role.ADMINISTRATOR)
  public IssuedCredentials.Issued issued(@PathParam("user") String user) {
    return administrators.issuedBy(user);
  }

  @DELETE
  @Path("{user}")
  @RequiresRole(Role.ADMINISTRATOR)
  public void remove(@PathParam("user") String user, @Context UriInfo uri) {
    administrators.remove(user, operator.get(), QueryOptions.of(uri).flag("cascade"));
  }
}
