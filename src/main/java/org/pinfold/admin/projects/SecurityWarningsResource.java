package org.pinfold.admin.projects;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Listing;
import org.pinfold.project.Projects;

/** A project's security warnings. */
@Path("admin/api/projects/{project}/warnings")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SecurityWarningsResource {
  @Inject Projects projects;
  @Inject SecurityWarnings warnings;

  @GET
  @RequiresRole(Role.READ_ONLY)
  public Listing list(@PathParam("project") String project) {
    return new Listing(warnings.of(projects.get(project)));
  }
}
