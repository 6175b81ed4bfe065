package org.pinfold.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.response.BrowserFacing;
import org.pinfold.platform.http.response.Redirect;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** A project's own URL, which has no page of its own. */
@Path("/")
@BrowserFacing
@ApplicationScoped
public class HomeResource {
  @Inject CurrentProject current;
  @Inject ProjectUrls urls;
  @Inject ServerSettings settings;

  @GET
  public Response home() {
    Project project = current.get();
    return Redirect.to(
            urls.of(project)
                + (settings.demo() && project.id().equals(Project.DEFAULT) ? "/demo" : "/account"))
        .build();
  }
}
