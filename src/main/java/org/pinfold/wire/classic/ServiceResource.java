package org.pinfold.wire.classic;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** What an app reads when it is given a project's URL. */
@Path("service")
@ApplicationScoped
public class ServiceResource {
  @Inject ClassicProject current;
  @Inject ProjectUrls urls;

  @GET
  @Produces(APPLICATION_JSON)
  public JsonObject describe() {
    Project project = current.get();
    return Fields.JSON
        .createObjectBuilder()
        .add("name", project.name())
        .add("url", urls.of(project))
        .add("rps_prefix", "rps")
        .add("logo_url", urls.logo(project))
        .add("type", "online")
        .build();
  }
}
