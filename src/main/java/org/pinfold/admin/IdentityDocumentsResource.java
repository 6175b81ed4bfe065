package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.pinfold.identity.Identities;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.NodeIdentity;
import org.pinfold.identity.StoredIdentity;
import org.pinfold.platform.Fields;

/**
 * The identity documents whose keys this server holds. Anyone may read one at {@code /identity}.
 */
@Path("admin/api/identities")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class IdentityDocumentsResource {
  @Inject Identities identities;
  @Inject NodeIdentity node;
  @Inject Journal journal;

  @GET
  @Needs(Rank.ADMINISTRATOR)
  public Paging.Items list(@Context UriInfo uri) {
    Paging paging = Paging.of(uri);
    return paging.cut(
        identities.list(null, paging.after(), paging.toFetch()),
        StoredIdentity::id,
        stored -> IdentitiesResource.DocumentView.of(stored.document()));
  }

  @GET
  @Path("node")
  @Needs(Rank.ADMINISTRATOR)
  public IdentitiesResource.DocumentView ofNode() {
    return IdentitiesResource.DocumentView.of(node.document());
  }

  @POST
  @Needs(Rank.ADMINISTRATOR)
  @Transactional
  public Response create(Fields body) {
    String name = body.name("name");
    body.refuseOthers();
    IdentityDocument document = journal.noteCreated(identities.create(name));
    return Response.status(Response.Status.CREATED)
        .entity(IdentitiesResource.DocumentView.of(document))
        .build();
  }
}
