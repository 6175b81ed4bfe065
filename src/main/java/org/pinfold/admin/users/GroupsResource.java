package org.pinfold.admin.users;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Listing;
import org.pinfold.admin.api.QueryOptions;
import org.pinfold.directory.Groups;
import org.pinfold.project.Projects;

/** A project's groups. Membership is part of each user's profile. */
@Path("admin/api/projects/{project}/groups")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class GroupsResource {
  @Inject Projects projects;
  @Inject Groups groups;
  @Inject UserAdmin admin;

  @GET
  @RequiresRole(Role.READ_ONLY)
  public Listing list(@PathParam("project") String project) {
    return new Listing(groups.of(projects.get(project)));
  }

  /** The name comes in the query, since it may hold a slash, which servers refuse in a path. */
  @DELETE
  @RequiresRole(Role.OWNER)
  public void dissolve(@PathParam("project") String projectId, @Context UriInfo uri) {
    admin.dissolveGroup(projects.get(projectId), QueryOptions.of(uri).query().required("name"));
  }
}
