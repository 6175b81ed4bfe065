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
import java.time.Clock;
import org.pinfold.audit.AuditEntry;
import org.pinfold.audit.AuditLog;
import org.pinfold.audit.Tallies;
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
  @Inject Tallies tallies;
  @Inject Clock clock;

  @GET
  @Needs(Rank.READ_ONLY)
  public Paging.Items list(@PathParam("project") String project, @Context UriInfo uri) {
    Paging paging = Paging.of(uri);
    return paging.cut(
        audit.find(
            Criteria.of(uri).audit(projects.get(project), users), paging.after(), paging.toFetch()),
        AuditEntry::id,
        EntryView::of);
  }

  @GET
  @Path("counts")
  @Needs(Rank.READ_ONLY)
  public Listing counts(@PathParam("project") String project, @Context UriInfo uri) {
    Chart chart = Chart.of(Criteria.of(uri).query(), clock.instant());
    return new Listing(chart.bars(tallies.since(projects.get(project), chart.start())));
  }
}
