package org.pinfold.admin.authorities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import org.pinfold.admin.api.Listing;
import org.pinfold.admin.api.Paging;
import org.pinfold.authority.IssuedShares;
import org.pinfold.authority.ServedServers;
import org.pinfold.identity.Cid;
import org.pinfold.identity.DocumentSources;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.PeerUrl;
import org.pinfold.platform.input.Fields;

/** The servers that an authority serves, and what it has given out for each. */
@Path("admin/api/servers")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ServedServersResource {
  public record ServerView(String cid) {}

  @Inject ServedServers servers;
  @Inject DocumentSources documents;
  @Inject IssuedShares issuedShares;
  @Inject ServedServerAdmin admin;

  @GET
  public Listing list() {
    servers.requireAuthorityRole();
    return new Listing(servers.all().stream().map(cid -> new ServerView(cid.toString())).toList());
  }

  /** {@code url} is where the server's document can be fetched, this once. */
  @PUT
  @Path("{cid}")
  public ServerView add(@PathParam("cid") String cid, Fields body) {
    servers.requireAuthorityRole();
    PeerUrl home = body.optionalText("url").map(url -> PeerUrl.ofField("url", url)).orElse(null);
    body.refuseUnknown();
    IdentityDocument server = documents.get(Cid.parse(cid), home);
    admin.add(server);
    return new ServerView(server.cid().toString());
  }

  @DELETE
  @Path("{cid}")
  public void remove(@PathParam("cid") String cid) {
    servers.requireAuthorityRole();
    admin.remove(Cid.parse(cid));
  }

  @GET
  @Path("{cid}/client-secrets")
  public Paging.Items clientSecrets(@PathParam("cid") String cid, @Context UriInfo uri) {
    servers.requireAuthorityRole();
    Paging paging = Paging.of(uri);
    return paging.page(
        issuedShares.of(Cid.parse(cid), paging.after(), paging.toFetch()),
        IssuedShares.Entry::id,
        entry -> entry);
  }
}
