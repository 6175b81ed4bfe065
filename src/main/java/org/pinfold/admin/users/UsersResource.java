package org.pinfold.admin.users;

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
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Paging;
import org.pinfold.admin.api.QueryOptions;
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
    public static UserSummary of(User user, Map<Long, Long> activeDevices) {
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
  @Inject DirectorySearch search;

  @GET
  @RequiresRole(Role.READ_ONLY)
  public Paging.Items list(@PathParam("project") String project, @Context UriInfo uri) {
    Paging paging = Paging.of(uri);
    List<User> users =
        search.users(
            projects.get(project),
            DirectorySearch.UserFilter.of(QueryOptions.of(uri)),
            paging.after(),
            paging.toFetch());
    Map<Long, Long> devices = search.activeDevices(users);
    return paging.page(users, User::id, user -> UserSummary.of(user, devices));
  }
}
