package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** A project's groups. Membership is part of each user's profile. */
@Path("admin/api/projects/{project}/groups")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class GroupsResource {
  @Inject Projects projects;
  @Inject Groups groups;
  @Inject Journal journal;

  @GET
  @Needs(Rank.READ_ONLY)
  public Listing list(@PathParam("project") String project) {
    return new Listing(groups.of(projects.get(project)));
  }

  /** The name comes in the query, since it may hold a slash, which servers refuse in a path. */
  @DELETE
  @Needs(Rank.OWNER)
  @Transactional
  public void dissolve(@PathParam("project") String projectId, @Context UriInfo uri) {
    Project project = projects.get(projectId);
    String name = Criteria.of(uri).query().required("name");
    journal.note(
        project,
        "Removed the group “%s”; members: %d".formatted(name, groups.dissolve(project, name)));
  }
}
