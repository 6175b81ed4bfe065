package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.function.BiConsumer;
import org.pinfold.directory.Devices;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Names;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** One user and their devices. */
@Path("admin/api/projects/{project}/users/{user}")
@Produces(APPLICATION_JSON)
@AdminOnly
@RequestScoped
public class UserResource {
  @Inject Projects projects;
  @Inject Users users;
  @Inject Devices devices;

  @GET
  public UserView get(@PathParam("project") String project, @PathParam("user") String user) {
    return after(project, user, (inProject, userId) -> {});
  }

  /** Adds the user, or replaces their profile. */
  @PUT
  public UserView put(
      @PathParam("project") String project, @PathParam("user") String user, Fields body) {
    String firstName = body.optionalName("firstName").orElse(null);
    List<String> groups =
        body.texts("groups", List.of()).stream()
            .flatMap(group -> Names.clean("groups", group, Names.MAX_LENGTH).stream())
            .toList();
    body.refuseOthers();
    return after(
        project,
        user,
        (inProject, userId) -> users.changeProfile(inProject, userId, firstName, groups));
  }

  @POST
  @Path("revocation")
  public UserView revoke(@PathParam("project") String project, @PathParam("user") String user) {
    return after(project, user, users::revoke);
  }

  @DELETE
  @Path("revocation")
  public UserView restore(@PathParam("project") String project, @PathParam("user") String user) {
    return after(project, user, users::restore);
  }

  @POST
  @Path("devices/{device}/revocation")
  public UserView revokeDevice(
      @PathParam("project") String project,
      @PathParam("user") String user,
      @PathParam("device") long device) {
    return after(
        project, user, (inProject, userId) -> devices.revoke(users.get(inProject, userId), device));
  }

  private UserView after(String projectId, String typedUserId, BiConsumer<Project, UserId> change) {
    Project project = projects.get(projectId);
    UserId userId = UserId.parse(project, typedUserId);
    change.accept(project, userId);
    User user = users.get(project, userId);
    return UserView.of(project, user, devices.of(user));
  }
}
