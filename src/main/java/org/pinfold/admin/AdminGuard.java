package org.pinfold.admin;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.Credentials;

/** Carries out {@link AdminOnly}. Without a configured token it lets nobody in. */
@Provider
@AdminOnly
@Priority(Priorities.AUTHENTICATION)
@ApplicationScoped
public class AdminGuard implements ContainerRequestFilter {
  @Inject AdminToken token;

  @Override
  public void filter(ContainerRequestContext request) {
    if (Credentials.bearer(request.getHeaderString(HttpHeaders.AUTHORIZATION))
        .filter(token::is)
        .isEmpty()) {
      throw new Refusal(Fault.UNAUTHORIZED, "Send PINFOLD_ADMIN_TOKEN as a Bearer token.");
    }
  }
}
