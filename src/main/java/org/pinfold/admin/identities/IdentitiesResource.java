package org.pinfold.admin.identities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import java.util.Set;
import org.pinfold.admin.access.AdminToken;
import org.pinfold.admin.access.Operator;
import org.pinfold.admin.api.Paging;
import org.pinfold.audit.CurrentActor;
import org.pinfold.identity.Cid;
import org.pinfold.identity.DocumentSources;
import org.pinfold.identity.Identities;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.NodeIdentity;
import org.pinfold.identity.StoredIdentity;
import org.pinfold.identity.proto.IDDocument;
import org.pinfold.oidc.token.IssuedTokens;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.request.AuthorizationHeader;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;

/**
 * Identity documents. Anyone may read one by its CID. Making and listing them takes the admin
 * token, or an access token of a client with {@code canCreateIdentities}.
 */
@Path("identity")
@ApplicationScoped
public class IdentitiesResource {
  private static final Set<String> PROTOBUF =
      Set.of("protobuf", "x-protobuf", "vnd.google.protobuf", "octet-stream");

  public record Created(String idDocumentCID) {}

  public record DocumentView(
      String idDocumentCID,
      String authenticationReference,
      String beneficiaryECPublicKey,
      String sikePublicKey,
      String blsPublicKey,
      long timestamp,
      String kemAlgorithm,
      String blsSignature) {
    static DocumentView of(IdentityDocument document) {
      IDDocument fields = document.fields();
      return new DocumentView(
          fields.getIDDocumentCID(),
          fields.getAuthenticationReference(),
          fields.getBeneficiaryECPublicKey(),
          fields.getSikePublicKey(),
          fields.getBlsPublicKey(),
          fields.getTimestamp(),
          fields.getKemAlgorithm(),
          fields.getBlsSignature());
    }
  }

  @Inject Identities identities;
  @Inject NodeIdentity node;
  @Inject DocumentSources sources;
  @Inject AdminToken adminToken;
  @Inject CurrentActor actor;
  @Inject IdentityAdmin admin;
  @Inject IssuedTokens accessTokens;

  @POST
  @Produces(APPLICATION_JSON)
  public Created create(@Context HttpHeaders headers, Fields body) {
    IdentityDocument document =
        holder(headers)
            .map(holder -> identities.createFor(holder, body.name("name")))
            .orElseGet(() -> createForServer(body.name("name")));
    return new Created(document.cid().toString());
  }

  @GET
  @Produces(APPLICATION_JSON)
  public Paging.Items list(@Context HttpHeaders headers, @Context UriInfo uri) {
    Identities.Holder holder = holder(headers).orElse(null);
    Paging paging = Paging.of(uri);
    return paging.page(
        identities.list(holder, paging.after(), paging.toFetch()),
        StoredIdentity::id,
        stored -> DocumentView.of(stored.document()));
  }

  @GET
  @Path("node")
  public Response ofNode(@Context HttpHeaders headers) {
    return show(node.document(), headers);
  }

  /** Only an administrator can make this node ask others for a document, and keep it. */
  @GET
  @Path("{cid}")
  public Response get(@PathParam("cid") String typed, @Context HttpHeaders headers) {
    Cid cid = Cid.parse(typed);
    return show(
        bearer(headers).filter(adminToken::is).isPresent()
            ? sources.get(cid, null)
            : identities
                .find(cid)
                .orElseThrow(
                    () ->
                        new Refusal(
                            ErrorCode.NOT_FOUND, "This node holds no document with that CID.")),
        headers);
  }

  private IdentityDocument createForServer(String name) {
    actor.identify(Operator.ADMIN_TOKEN.auditName());
    return admin.create(name);
  }

  private static Response show(IdentityDocument document, HttpHeaders headers) {
    for (MediaType wanted : headers.getAcceptableMediaTypes()) {
      if (wanted.isCompatible(MediaType.APPLICATION_JSON_TYPE)) {
        return Response.ok(DocumentView.of(document), APPLICATION_JSON).build();
      }
      if (wanted.getType().equals("application") && PROTOBUF.contains(wanted.getSubtype())) {
        return Response.ok(document.fields().toByteArray(), "application/" + wanted.getSubtype())
            .build();
      }
    }
    throw new NotAcceptableException();
  }

  /** Who holds the access token, or nothing for the admin token. Anyone else is refused. */
  private Optional<Identities.Holder> holder(HttpHeaders headers) {
    Optional<Bearer> token = bearer(headers);
    if (token.filter(adminToken::is).isPresent()) {
      return Optional.empty();
    }
    IssuedTokens.Access access =
        token
            .flatMap(accessTokens::access)
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.UNAUTHORIZED,
                        "Send PINFOLD_ADMIN_TOKEN or a live OAuth access token as a Bearer token."));
    if (!access.client().settings().canCreateIdentities()) {
      throw new Refusal(
          ErrorCode.FORBIDDEN,
          "This token's client may not use identities. Set its canCreateIdentities to allow it.");
    }
    return Optional.of(new Identities.Holder(access.user().id(), access.subject()));
  }

  private static Optional<Bearer> bearer(HttpHeaders headers) {
    return AuthorizationHeader.bearer(headers.getHeaderString(HttpHeaders.AUTHORIZATION));
  }
}
