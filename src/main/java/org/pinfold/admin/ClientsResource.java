package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.Duration;
import org.pinfold.platform.Fields;
import org.pinfold.project.Client;
import org.pinfold.project.Clients;
import org.pinfold.project.IssuedBy;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** A project's clients. */
@Path("admin/api/projects/{project}/clients")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ClientsResource {
  @Inject Projects projects;
  @Inject Clients clients;
  @Inject Versions versions;
  @Inject CurrentOperator operator;
  @Inject IssuedCredentials credentials;
  @Inject Journal journal;
  @Inject Clock clock;

  @POST
  @Needs(Rank.OWNER)
  @Transactional
  public Response register(@PathParam("project") String projectId, Fields body) {
    Project project = projects.get(projectId);
    Clients.Registered registered =
        clients.register(project, body.json(), credentials.holdForIssuing(operator.get()));
    journal.note(project, "Registered " + named(registered.client()));
    return withSecret(registered).status(Response.Status.CREATED).build();
  }

  @GET
  @Needs(Rank.READ_ONLY)
  public Listing list(@PathParam("project") String project) {
    return new Listing(
        clients.all(projects.get(project)).stream()
            .map(client -> describe(client).build())
            .toList());
  }

  @GET
  @Path("{client}")
  @Needs(Rank.READ_ONLY)
  public Response get(@PathParam("project") String project, @PathParam("client") String id) {
    return reply(clients.get(projects.get(project), id));
  }

  @PATCH
  @Path("{client}")
  @Needs(Rank.OWNER)
  @Transactional
  public Response change(
      @PathParam("project") String projectId, @PathParam("client") String id, Fields changes) {
    Project project = projects.get(projectId);
    JsonObject before = lockUnchanged(project, id).describe();
    Client client = clients.change(project, id, changes.json());
    journal.noteSettings(project, named(client), before, client.describe());
    return reply(client);
  }

  @DELETE
  @Path("{client}")
  @Needs(Rank.OWNER)
  @Transactional
  public void remove(
      @PathParam("project") String projectId,
      @PathParam("client") String id,
      @Context UriInfo uri) {
    Project project = projects.get(projectId);
    String also = endIssued(project, id, uri);
    journal.note(project, "Removed " + named(clients.lock(project, id)) + also);
    clients.remove(project, id);
  }

  @GET
  @Path("{client}/issued")
  @Needs(Rank.OWNER)
  public IssuedCredentials.Issued issued(
      @PathParam("project") String project, @PathParam("client") String id) {
    return credentials.of(clients.get(projects.get(project), id).asIssuer());
  }

  @POST
  @Path("{client}/secret")
  @Needs(Rank.OWNER)
  @Transactional
  public Response rotateSecret(
      @PathParam("project") String projectId,
      @PathParam("client") String id,
      @Context UriInfo uri,
      Fields body) {
    Duration overlap =
        body.seconds("overlapSeconds", Duration.ZERO, Duration.ofDays(30), Duration.ofDays(1));
    body.refuseOthers();
    Project project = projects.get(projectId);
    String also = endIssued(project, id, uri);
    IssuedBy issuer = credentials.holdForIssuing(operator.get());
    journal.note(project, "Replaced the secret of " + named(lockUnchanged(project, id)) + also);
    return withSecret(clients.rotateSecret(project, id, overlap, issuer)).build();
  }

  @DELETE
  @Path("{client}/previous-secret")
  @Needs(Rank.OWNER)
  @Transactional
  public Response endOverlap(
      @PathParam("project") String projectId, @PathParam("client") String id) {
    Project project = projects.get(projectId);
    Client client = clients.dropPreviousSecret(project, id);
    journal.note(project, "Ended the previous secret of " + named(client));
    return reply(client);
  }

  private String endIssued(Project project, String id, UriInfo uri) {
    return credentials.endIf(Criteria.of(uri).flag("cascade"), clients.get(project, id).asIssuer());
  }

  private Client lockUnchanged(Project project, String id) {
    Client client = clients.lock(project, id);
    versions.require(client.version());
    return client;
  }

  private static String named(Client client) {
    return "the client “%s” (%s)".formatted(client.name(), client.id());
  }

  private Response reply(Client client) {
    return Versions.tagged(describe(client).build(), client.version()).build();
  }

  private Response.ResponseBuilder withSecret(Clients.Registered registered) {
    JsonObjectBuilder reply = describe(registered.client());
    if (registered.client().settings().authentication().usesSecret()) {
      reply.add("clientSecret", registered.secret().value());
    }
    return Versions.tagged(reply.build(), registered.client().version());
  }

  private JsonObjectBuilder describe(Client client) {
    JsonObjectBuilder json =
        Fields.JSON
            .createObjectBuilder()
            .add("clientId", client.id())
            .add("version", Integer.toString(client.version()));
    client
        .overlapEnd(clock.instant())
        .ifPresent(end -> json.add("previousSecretUntil", end.getEpochSecond()));
    return json.addAll(operator.get().readable(client.describe()));
  }
}
