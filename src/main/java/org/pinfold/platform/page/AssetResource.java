package org.pinfold.platform.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Serves the built assets. */
@Path("/")
@ApplicationScoped
public class AssetResource {
  @Inject Assets assets;

  @GET
  @Path("assets/{file}")
  public Response asset(
      @PathParam("file") String file,
      @HeaderParam(HttpHeaders.ACCEPT_ENCODING) @Nullable String encoding) {
    return assets.serve(file, encoding, "public, max-age=31536000, immutable");
  }

  /** Applications link to the login button by a name that never changes. */
  @GET
  @Path("mpad.js")
  public Response loginButton(@HeaderParam(HttpHeaders.ACCEPT_ENCODING) @Nullable String encoding) {
    return assets.serve(assets.fileName("mpad.js"), encoding, "public, max-age=3600");
  }
}
