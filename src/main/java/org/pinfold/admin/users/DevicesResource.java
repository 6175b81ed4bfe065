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
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Paging;
import org.pinfold.admin.api.QueryOptions;
import org.pinfold.directory.Device;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** Searches a project's devices. */
@Path("admin/api/projects/{project}/devices")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class DevicesResource {
  @Inject Projects projects;
  @Inject DirectorySearch search;

  @GET
  @RequiresRole(Role.READ_ONLY)
  public Paging.Items list(@PathParam("project") String projectId, @Context UriInfo uri) {
    Project project = projects.get(projectId);
    Paging paging = Paging.of(uri);

    return paging.page(
        search.devices(
            project,
            DirectorySearch.DeviceFilter.of(QueryOptions.of(uri)),
            paging.after(),
            paging.toFetch()),
        Device::id,
        device -> DeviceView.of(project, device, false));
  }
}
