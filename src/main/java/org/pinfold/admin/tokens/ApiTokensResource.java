package org.pinfold.admin.tokens;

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
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.admin.access.CurrentOperator;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Listing;
import org.pinfold.admin.api.QueryOptions;
import org.pinfold.admin.issuers.IssuedCredentials;
import org.pinfold.application.backend.ApiToken;
import org.pinfold.application.backend.ApiTokens;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Projects;

/** A project's API tokens. */
@Path("admin/api/projects/{project}/tokens")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ApiTokensResource {
  public record TokenView(
      String id,
      String name,
      String role,
      long createdAt,
      @Nullable Long lastUsedAt,
      @Nullable Long expiresAt,
      @Nullable String issuedBy,
      @Nullable String token) {
    static TokenView of(ApiToken token, @Nullable String secret) {
      return new TokenView(
          token.id().toString(),
          token.name(),
          Fields.jsonName(token.role()),
          token.createdAt().getEpochSecond(),
          token.lastUsedAt().map(Instant::getEpochSecond).orElse(null),
          token.expiresAt().map(Instant::getEpochSecond).orElse(null),
          token.issuedBy().direct().orElse(null),
          secret);
    }
  }

  @Inject Projects projects;
  @Inject ApiTokens tokens;
  @Inject CurrentOperator operator;
  @Inject IssuedCredentials credentials;
  @Inject ApiTokenAdmin admin;

  @GET
  @RequiresRole(Role.OWNER)
  public Listing list(@PathParam("project") String project) {
    return new Listing(
        tokens.all(projects.get(project)).stream()
            .map(token -> TokenView.of(token, null))
            .toList());
  }

  @POST
  @RequiresRole(Role.OWNER)
  public Response issue(@PathParam("project") String projectId, Fields body) {
    String name = body.name("name");
    ApiToken.Role role = body.choice("role", ApiToken.Role.class);
    Instant expiresAt = operator.get().endOfNewToken(body.optionalTime("expiresAt").orElse(null));
    body.refuseUnknown();
    ApiTokens.Issued issued =
        admin.issue(projects.get(projectId), operator.get(), name, role, expiresAt);
    return Response.status(Response.Status.CREATED)
        .entity(TokenView.of(issued.token(), issued.secret().value()))
        .build();
  }

  @GET
  @Path("{token}/issued")
  @RequiresRole(Role.OWNER)
  public IssuedCredentials.Issued issued(
      @PathParam("project") String project, @PathParam("token") String id) {
    return credentials.of(tokens.get(projects.get(project), id).asIssuer());
  }

  @DELETE
  @Path("{token}")
  @RequiresRole(Role.OWNER)
  public void revoke(
      @PathParam("project") String projectId, @PathParam("token") String id, @Context UriInfo uri) {
    admin.revoke(projects.get(projectId), id, QueryOptions.of(uri).flag("cascade"));
  }
}
