package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Devices;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Names;
import org.pinfold.platform.Refusal;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** One user and their devices. */
@Path("admin/api/projects/{project}/users/{user}")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class UserResource {
  @Inject Projects projects;
  @Inject Users users;
  @Inject Devices devices;
  @Inject Diagnoses diagnoses;
  @Inject Erasures erasures;
  @Inject CurrentOperator operator;
  @Inject Versions versions;
  @Inject Journal journal;

  @GET
  @Needs(Rank.READ_ONLY)
  public Response get(@PathParam("project") String project, @PathParam("user") String user) {
    return after(project, user, (inProject, userId) -> {});
  }

  /** Adds the user, or replaces their profile. */
  @PUT
  @Needs(Rank.OWNER)
  @Transactional
  public Response put(
      @PathParam("project") String project,
      @PathParam("user") String user,
      @HeaderParam(HttpHeaders.IF_NONE_MATCH) @Nullable String onlyIfNew,
      Fields body) {
    return after(
        project,
        user,
        (inProject, userId) -> {
          boolean isNew = users.add(inProject, userId);
          if (!isNew && onlyIfNew != null) {
            throw new Refusal(Fault.VERSION_CONFLICT, "This project has that user already.")
                .with("field", "userId");
          }
          User locked = users.lock(inProject, userId);
          if (isNew) {
            journal.note(locked, "Added the user");
          } else {
            versions.require(UserView.versionOf(locked));
          }
          setProfile(inProject, locked, body);
        });
  }

  @PATCH
  @Needs(Rank.OWNER)
  @Transactional
  public Response change(
      @PathParam("project") String project, @PathParam("user") String user, Fields changes) {
    return after(
        project,
        user,
        (inProject, userId) -> {
          User locked = users.lock(inProject, userId);
          versions.require(UserView.versionOf(locked));
          JsonObject profile =
              Fields.JSON
                  .createObjectBuilder()
                  .add("firstName", locked.firstName().orElse(""))
                  .add("groups", Fields.JSON.createArrayBuilder(locked.groups()))
                  .build();
          setProfile(inProject, locked, new Fields(Fields.merge(profile, changes.json())));
        });
  }

  @DELETE
  @Needs(Rank.OWNER)
  @Transactional
  public void delete(@PathParam("project") String projectId, @PathParam("user") String user) {
    Project project = projects.get(projectId);
    journal.note(
        project,
        "Deleted user number " + erasures.erase(project, users.identify(project, user)).id());
  }

  /** Answers for an ID that the project does not know, too. */
  @GET
  @Path("diagnosis")
  @Needs(Rank.READ_ONLY)
  public Diagnosis diagnose(
      @PathParam("project") String projectId, @PathParam("user") String user) {
    Project project = projects.get(projectId);
    return diagnoses.of(project, users.identify(project, user));
  }

  @POST
  @Path("revocation")
  @Needs(Rank.HELP_DESK)
  public Response revoke(@PathParam("project") String project, @PathParam("user") String user) {
    return after(project, user, users::revoke);
  }

  @DELETE
  @Path("revocation")
  @Needs(Rank.HELP_DESK)
  public Response restore(@PathParam("project") String project, @PathParam("user") String user) {
    return after(project, user, users::restore);
  }

  @POST
  @Path("devices/{device}/revocation")
  @Needs(Rank.HELP_DESK)
  public Response revokeDevice(
      @PathParam("project") String project,
      @PathParam("user") String user,
      @PathParam("device") long device) {
    return after(
        project, user, (inProject, userId) -> devices.revoke(users.get(inProject, userId), device));
  }

  @DELETE
  @Path("devices/{device}")
  @Needs(Rank.OWNER)
  @Transactional
  public Response deleteDevice(
      @PathParam("project") String project,
      @PathParam("user") String user,
      @PathParam("device") long device) {
    return after(
        project,
        user,
        (inProject, userId) -> {
          User owner = users.lock(inProject, userId);
          erasures.erase(owner, device);
          journal.note(owner, "Deleted device number " + device);
        });
  }

  private void setProfile(Project project, User user, Fields profile) {
    String firstName = profile.optionalName("firstName").orElse(null);
    List<String> groups =
        profile.texts("groups", List.of()).stream()
            .flatMap(group -> Names.clean("groups", group, Names.MAX_LENGTH).stream())
            .distinct()
            .sorted()
            .toList();
    profile.refuseOthers();
    if (!user.firstName().equals(Optional.ofNullable(firstName))) {
      journal.note(user, "Changed the first name");
    }
    if (!user.groups().equals(groups)) {
      journal.note(
          user,
          "Changed the groups from %s to %s".formatted(quoted(user.groups()), quoted(groups)));
    }
    users.changeProfile(project, user.userId(), firstName, groups);
  }

  /** Each on its own, since a name may hold a comma. */
  private static String quoted(List<String> groups) {
    return groups.isEmpty() ? "none" : "“" + String.join("”, “", groups) + "”";
  }

  private Response after(String projectId, String typedUserId, BiConsumer<Project, UserId> change) {
    Project project = projects.get(projectId);
    UserId userId = users.identify(project, typedUserId);
    change.accept(project, userId);
    User user = users.get(project, userId);
    UserView view =
        UserView.of(project, user, devices.of(user), operator.get().rank().reaches(Rank.OWNER));
    return Versions.tagged(view, view.version()).build();
  }
}
