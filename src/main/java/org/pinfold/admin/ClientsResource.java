package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.pinfold.platform.Fields;
import org.pinfold.project.Client;
import org.pinfold.project.Clients;
import org.pinfold.project.Projects;

/** A project's clients. */
@Path("admin/api/projects/{project}/clients")
@Produces(APPLICATION_JSON)
@AdminOnly
@RequestScoped
public class ClientsResource {
  @Inject Projects projects;
  @Inject Clients clients;

  @POST
  public Response register(@PathParam("project") String project, Fields body) {
    Clients.Registered registered = clients.register(projects.get(project), body.json());
    JsonObjectBuilder reply = Fields.JSON.createObjectBuilder(describe(registered.client()));
    if (registered.client().settings().authentication().usesSecret()) {
      reply.add("clientSecret", registered.secret().value());
    }
    return Response.status(Response.Status.CREATED).entity(reply.build()).build();
  }

  @GET
  public JsonObject list(@PathParam("project") String project) {
    return Fields.JSON
        .createObjectBuilder()
        .add(
            "items",
            Fields.JSON.createArrayBuilder(
                clients.all(projects.get(project)).stream()
                    .map(ClientsResource::describe)
                    .toList()))
        .build();
  }

  @GET
  @Path("{client}")
  public JsonObject get(@PathParam("project") String project, @PathParam("client") String client) {
    return describe(clients.get(projects.get(project), client));
  }

  @PATCH
  @Path("{client}")
  public JsonObject change(
      @PathParam("project") String project, @PathParam("client") String client, Fields changes) {
    return describe(clients.change(projects.get(project), client, changes.json()));
  }

  @DELETE
  @Path("{client}")
  public void remove(@PathParam("project") String project, @PathParam("client") String client) {
    clients.remove(projects.get(project), client);
  }

  private static JsonObject describe(Client client) {
    return Fields.JSON
        .createObjectBuilder()
        .add("clientId", client.id())
        .addAll(Fields.JSON.createObjectBuilder(client.describe()))
        .build();
  }
}
