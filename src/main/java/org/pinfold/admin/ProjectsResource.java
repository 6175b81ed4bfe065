package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.pinfold.platform.Fields;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;
import org.pinfold.project.Projects;

/** Projects and their settings. */
@Path("admin/api/projects")
@Produces(APPLICATION_JSON)
@AdminOnly
@RequestScoped
public class ProjectsResource {
  @Inject Projects projects;
  @Inject ProjectUrls urls;

  @POST
  public Response create(Fields body) {
    Project project =
        projects.create(
            body.optionalText("id").orElse(null),
            Fields.JSON.createObjectBuilder(body.json()).remove("id").build());
    return Response.status(Response.Status.CREATED).entity(describe(project)).build();
  }

  @GET
  public JsonObject list() {
    return Fields.JSON
        .createObjectBuilder()
        .add(
            "items",
            Fields.JSON.createArrayBuilder(projects.all().stream().map(this::describe).toList()))
        .build();
  }

  @GET
  @Path("{project}")
  public JsonObject get(@PathParam("project") String id) {
    return describe(projects.get(id));
  }

  @PATCH
  @Path("{project}")
  public JsonObject change(@PathParam("project") String id, Fields changes) {
    return describe(projects.change(id, changes.json()));
  }

  private JsonObject describe(Project project) {
    return Fields.JSON
        .createObjectBuilder()
        .add("id", project.id())
        .add("url", urls.of(project))
        .addAll(Fields.JSON.createObjectBuilder(project.describe()))
        .build();
  }
}
