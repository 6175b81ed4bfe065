package org.pinfold.admin.sessions;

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
import org.pinfold.admin.api.Paging;
import org.pinfold.admin.api.QueryOptions;
import org.pinfold.directory.Users;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** A project's sessions. */
@Path("admin/api/projects/{project}/sessions")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SessionsResource {
  @Inject Projects projects;
  @Inject Users users;
  @Inject SessionAdmin sessions;

  @GET
  @RequiresRole(Role.READ_ONLY)
  public Paging.Items list(@PathParam("project") String projectId, @Context UriInfo uri) {
    Project project = projects.get(projectId);
    Paging paging = Paging.of(uri);
    return paging.page(
        sessions.of(
            project, QueryOptions.of(uri).userId(project, users), paging.after(), paging.toFetch()),
        SessionAdmin.SessionView::id,
        session -> session);
  }

  @DELETE
  @Path("{session}")
  @RequiresRole(Role.HELP_DESK)
  public void end(@PathParam("project") String project, @PathParam("session") long id) {
    sessions.end(projects.get(project), id);
  }
}
