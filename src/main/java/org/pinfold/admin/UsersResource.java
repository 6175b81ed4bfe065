package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.User;
import org.pinfold.project.Projects;

/** Searches a project's users. */
@Path("admin/api/projects/{project}/users")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class UsersResource {
  public record UserSummary(
      String userId,
      long id,
      @Nullable String firstName,
      List<String> groups,
      boolean revoked,
      long createdAt,
      long activeDevices) {
    static UserSummary of(User user, Map<Long, Long> activeDevices) {
      return new UserSummary(
          user.userId().text(),
          user.id(),
          user.firstName().orElse(null),
          user.groups(),
          user.isRevoked(),
          user.createdAt().getEpochSecond(),
          activeDevices.getOrDefault(user.id(), 0L));
    }
  }

  @Inject Projects projects;
  @Inject Search search;

  @GET
  @Needs(Rank.READ_ONLY)
  public Paging.Items list(@PathParam("project") String project, @Context UriInfo uri) {
    Paging paging = Paging.of(uri);
    List<User> users =
        search.users(
            projects.get(project),
            Search.UserFilter.of(Criteria.of(uri)),
            paging.after(),
            paging.toFetch());
    Map<Long, Long> devices = search.activeDevices(users);
    return paging.cut(users, User::id, user -> UserSummary.of(user, devices));
  }
}
