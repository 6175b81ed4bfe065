package org.pinfold.platform.http.response;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.Provider;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/**
 * Carries out {@link NoPrefetch}. A browser drops a prefetch that fails, and asks again when it
 * counts.
 */
@Provider
@NoPrefetch
public class NoPrefetchFilter implements ContainerRequestFilter {
  @Override
  public void filter(ContainerRequestContext request) {
    if (request.getMethod().equals(HttpMethod.HEAD)
        || String.valueOf(request.getHeaderString("Sec-Purpose")).startsWith("prefetch")) {
      throw new Refusal(
          ErrorCode.METHOD_NOT_ALLOWED, "This address takes neither HEAD nor a prefetch.");
    }
  }
}
