package org.pinfold.admin.audit;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Listing;
import org.pinfold.admin.api.Paging;
import org.pinfold.admin.api.QueryOptions;
import org.pinfold.audit.AuditCounts;
import org.pinfold.audit.AuditEntry;
import org.pinfold.audit.AuditLog;
import org.pinfold.directory.Users;
import org.pinfold.project.Projects;

/** A project's audit log. */
@Path("admin/api/projects/{project}/audit")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AuditResource {
  @Inject Projects projects;
  @Inject Users users;
  @Inject AuditLog audit;
  @Inject AuditCounts counts;
  @Inject Clock clock;

  @GET
  @RequiresRole(Role.READ_ONLY)
  public Paging.Items list(@PathParam("project") String project, @Context UriInfo uri) {
    Paging paging = Paging.of(uri);
    return paging.page(
        audit.find(
            QueryOptions.of(uri).audit(projects.get(project), users),
            paging.after(),
            paging.toFetch()),
        AuditEntry::id,
        AuditEntryView::of);
  }

  @GET
  @Path("counts")
  @RequiresRole(Role.READ_ONLY)
  public Listing counts(@PathParam("project") String project, @Context UriInfo uri) {
    AuditChart chart = AuditChart.of(QueryOptions.of(uri).query(), clock.instant());
    return new Listing(chart.bars(counts.since(projects.get(project), chart.start())));
  }
}
