package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Comparator;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;
import org.pinfold.project.Logo;
import org.pinfold.project.Logos;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;
import org.pinfold.project.Projects;

/** Projects, their settings and their logos. */
@Path("admin/api/projects")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ProjectsResource {
  @Inject Projects projects;
  @Inject ProjectUrls urls;
  @Inject Logos logos;
  @Inject Erasures erasures;
  @Inject Versions versions;
  @Inject CurrentOperator operator;
  @Inject Journal journal;

  @POST
  @Needs(Rank.ADMINISTRATOR)
  @Transactional
  public Response create(Fields body) {
    Project project =
        projects.create(
            body.optionalText("id").orElse(null),
            Fields.JSON.createObjectBuilder(body.json()).remove("id").build());
    erasures.requireNeverErased(project);
    journal.note(project, "Created the project");
    return reply(project).status(Response.Status.CREATED).build();
  }

  @GET
  @Needs(Rank.ADMINISTRATOR)
  public Listing list() {
    return new Listing(
        projects.all().stream()
            .filter(project -> !project.id().equals(ConsoleProject.ID))
            .sorted(Comparator.comparing(Project::name, String.CASE_INSENSITIVE_ORDER))
            .map(this::describe)
            .toList());
  }

  @GET
  @Path("{project}")
  @Needs(Rank.READ_ONLY)
  public Response get(@PathParam("project") String id) {
    return reply(projects.get(id)).build();
  }

  @PATCH
  @Path("{project}")
  @Needs(Rank.OWNER)
  @Transactional
  public Response change(@PathParam("project") String id, Fields changes) {
    JsonObject before = lockUnchanged(id).describe();
    Project project = projects.change(id, changes.json());
    journal.noteSettings(project, "the settings", before, project.describe());
    return reply(project).build();
  }

  @DELETE
  @Path("{project}")
  @Needs(Rank.ADMINISTRATOR)
  @Transactional
  public void delete(
      @PathParam("project") String id,
      @QueryParam("confirm") @DefaultValue("") String confirmation) {
    Project project = projects.lock(id);
    if (id.equals(Project.DEFAULT)) {
      throw new Refusal(Fault.FORBIDDEN, "The default project cannot be deleted.");
    }
    if (!confirmation.equals(id)) {
      throw Refusal.ofField(
          "confirm",
          "must repeat the project's ID, since its users, devices and audit log go for good");
    }
    erasures.erase(project);
    journal.noteForServer("Deleted the project “%s” (%s)".formatted(project.name(), id));
  }

  @PUT
  @Path("{project}/logo")
  @Needs(Rank.OWNER)
  @Transactional
  public Response setLogo(@PathParam("project") String id, InputStream file) {
    Logo logo = Logo.read(file);
    journal.note(lockUnchanged(id), "Set the logo");
    return reply(logos.set(id, logo)).build();
  }

  @DELETE
  @Path("{project}/logo")
  @Needs(Rank.OWNER)
  @Transactional
  public Response removeLogo(@PathParam("project") String id) {
    journal.note(lockUnchanged(id), "Removed the logo");
    return reply(logos.remove(id)).build();
  }

  private Project lockUnchanged(String id) {
    Project project = projects.lock(id);
    versions.require(project.version());
    return project;
  }

  private Response.ResponseBuilder reply(Project project) {
    return Versions.tagged(describe(project), project.version());
  }

  private JsonObject describe(Project project) {
    return Fields.JSON
        .createObjectBuilder()
        .add("id", project.id())
        .add("url", urls.of(project))
        .add("version", Integer.toString(project.version()))
        .add("logoUrl", urls.logo(project))
        .add("hasLogo", logos.has(project))
        .addAll(operator.get().readable(project.describe()))
        .build();
  }
}
