package org.pinfold.admin.console;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.pinfold.admin.access.ConsoleProject;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.response.BrowserFacing;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.page.Assets;
import org.pinfold.platform.page.Pages;
import org.pinfold.project.ProjectUrls;

/** Serves the console, whose script does everything through the admin API. */
@Path("admin")
@BrowserFacing
@ApplicationScoped
public class ConsoleResource {
  @Inject Pages pages;
  @Inject ServerSettings settings;
  @Inject ConsoleProject console;
  @Inject ProjectUrls urls;
  @Inject Assets assets;

  @GET
  public Response page() {
    JsonObject data =
        Fields.JSON
            .createObjectBuilder()
            .add("basePath", settings.baseUrl().getRawPath())
            .add("url", console.url())
            .add("issuer", urls.of(ConsoleProject.ID))
            .add("clientId", ConsoleProject.ID)
            .add("icon", assets.url("icon.svg"))
            .build();
    return pages.show("console", Map.of("data", data.toString())).build();
  }
}
