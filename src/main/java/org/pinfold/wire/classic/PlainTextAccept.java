package org.pinfold.wire.classic;

import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.util.regex.Pattern;

/**
 * Milagro's clients ask for {@code text/plain} and expect JSON. This covers the routes that they
 * share with the Trust dialect too, and runs once the project has been taken off the path.
 */
@Provider
@PreMatching
@Priority(3)
public class PlainTextAccept implements ContainerRequestFilter {
  private static final Pattern ROUTE = Pattern.compile("/?(rps/.+|authority/.+|service)");

  @Override
  public void filter(ContainerRequestContext request) {
    String accept = request.getHeaderString(HttpHeaders.ACCEPT);
    if (accept != null
        && accept.startsWith(MediaType.TEXT_PLAIN)
        && ROUTE.matcher(request.getUriInfo().getPath()).matches()) {
      request.getHeaders().putSingle(HttpHeaders.ACCEPT, MediaType.WILDCARD);
    }
  }
}
