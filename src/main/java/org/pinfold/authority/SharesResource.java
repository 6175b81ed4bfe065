package org.pinfold.authority;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.pinfold.mpin.G1;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.request.AuthorizationHeader;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;

/** An authority's routes. A server has them too, for its built-in authorities. */
@Path("authority")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SharesResource {
  /** One share, under the name that each dialect reads. */
  public record ClientSecret(String dvsClientSecret, String clientSecret) {}

  /** Clients join both {@code node} values into the {@code dtas} that they send later. */
  public record NodeShare(String node, String share) {}

  public record TimePermit(String timePermit) {}

  public record Reply(String reply) {}

  @Inject ShareIssuer issuer;
  @Inject Authorities authorities;
  @Inject CurrentProject project;
  @Inject Caller caller;

  @GET
  @Path("{position: [12]}/clientSecret")
  public ClientSecret clientSecret(
      @PathParam("position") int position, @QueryParam("ticket") @DefaultValue("") String ticket) {
    String share = issuer.redeem(ticket, position, AuthorityRequest.ClientSecret.class).hex();
    return new ClientSecret(share, share);
  }

  /**
   * The same for MIRACL's newer SDKs. The ticket says whose share it is, so the body is ignored.
   */
  @POST
  @Path("{position: [12]}/clientSecret")
  public NodeShare nodeShare(@PathParam("position") int position, @Context HttpHeaders headers) {
    Bearer ticket =
        AuthorizationHeader.bearer(headers.getHeaderString(HttpHeaders.AUTHORIZATION))
            .orElseThrow(Ticket::invalid);
    return new NodeShare(
        "authority-" + position,
        issuer.redeem(ticket.value(), position, AuthorityRequest.ClientSecret.class).hex());
  }

  /** The ticket says whose permit it is, so {@code hash_mpin_id} and {@code app_id} are ignored. */
  @GET
  @Path("{position: [12]}/timePermit")
  public TimePermit timePermit(
      @PathParam("position") int position,
      @QueryParam("signature") @DefaultValue("") String ticket) {
    return new TimePermit(issuer.redeem(ticket, position, AuthorityRequest.TimePermit.class).hex());
  }

  /** Milagro's permit storage, whose answer is bare hex. A permit is of no use without a token. */
  @GET
  @Path("permits/{app}/{date: \\d{1,6}}/{storageId}")
  @Produces(MediaType.WILDCARD)
  public Response storedPermit(
      @PathParam("date") int date, @PathParam("storageId") String storageId) {
    G1 share =
        authorities
            .storedPermit(project.get().id(), date, storageId)
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.NOT_FOUND, "Fetch this permit from the second authority."));
    return Response.ok(share.hex(), MediaType.TEXT_PLAIN).build();
  }

  @POST
  @Path("requests")
  public Reply request(Fields body) {
    Reply reply = new Reply(issuer.answer(body.text("request")));
    caller.authenticate();
    return reply;
  }
}
