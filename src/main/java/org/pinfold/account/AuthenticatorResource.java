package org.pinfold.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Map;
import org.pinfold.platform.http.response.BrowserFacing;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.page.Assets;
import org.pinfold.platform.page.Brand;
import org.pinfold.platform.page.Pages;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.ProjectUrls;
import org.pinfold.project.http.PinPadConfig;

/** Serves the authenticator, and what a phone needs to install it. */
@Path("app")
@ApplicationScoped
public class AuthenticatorResource {
  @Inject CurrentProject current;
  @Inject ProjectUrls urls;
  @Inject PinPadConfig pinPad;
  @Inject Pages pages;
  @Inject Assets assets;

  @GET
  @BrowserFacing
  public Response page() {
    return pages
        .show("app", Map.of("url", url(), "data", pinPad.of(current.get()).build().toString()))
        .build();
  }

  /** Each project is an app of its own, under its own name. */
  @GET
  @Path("manifest.json")
  public Response manifest() {
    Brand brand = current.get().settings().brand();
    JsonObjectBuilder icon =
        Fields.JSON
            .createObjectBuilder()
            .add("src", assets.url("app-icon.png"))
            .add("type", "image/png")
            .add("sizes", "512x512")
            .add("purpose", "any maskable");
    JsonObject manifest =
        Fields.JSON
            .createObjectBuilder()
            .add("id", url())
            .add("name", brand.name() + " authenticator")
            .add("short_name", brand.name())
            .add("start_url", url())
            .add("scope", url())
            .add("display", "standalone")
            .add("theme_color", brand.accent())
            .add("icons", Fields.JSON.createArrayBuilder().add(icon))
            .build();
    return Response.ok(manifest.toString(), "application/manifest+json;charset=UTF-8").build();
  }

  /** The header lets a worker at /app/worker.js serve /app, which is not below it. */
  @GET
  @Path("worker.js")
  public Response worker() {
    return Response.fromResponse(assets.serve(assets.fileName("app-worker.js"), null, "no-cache"))
        .header("Service-Worker-Allowed", URI.create(url()).getRawPath())
        .build();
  }

  private String url() {
    return urls.of(current.get()) + "/app";
  }
}
