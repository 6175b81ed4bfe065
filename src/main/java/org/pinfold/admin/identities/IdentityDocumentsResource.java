package org.pinfold.admin.identities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Paging;
import org.pinfold.identity.Identities;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.NodeIdentity;
import org.pinfold.identity.StoredIdentity;
import org.pinfold.platform.input.Fields;

/**
 * The identity documents whose keys this server holds. Anyone may read one at {@code /identity}.
 */
@Path("admin/api/identities")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class IdentityDocumentsResource {
  @Inject Identities identities;
  @Inject NodeIdentity node;
  @Inject IdentityAdmin admin;

  @GET
  @RequiresRole(Role.ADMINISTRATOR)
  public Paging.Items list(@Context UriInfo uri) {
    Paging paging = Paging.of(uri);
    return paging.page(
        identities.list(null, paging.after(), paging.toFetch()),
        StoredIdentity::id,
        stored -> IdentitiesResource.DocumentView.of(stored.document()));
  }

  @GET
  @Path("node")
  @RequiresRole(Role.ADMINISTRATOR)
  public IdentitiesResource.DocumentView ofNode() {
    return IdentitiesResource.DocumentView.of(node.document());
  }

  @POST
  @RequiresRole(Role.ADMINISTRATOR)
  public Response create(Fields body) {
    String name = body.name("name");
    body.refuseUnknown();
    IdentityDocument document = admin.create(name);
    return Response.status(Response.Status.CREATED)
        .entity(IdentitiesResource.DocumentView.of(document))
        .build();
  }
}
