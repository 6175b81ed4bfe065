package org.pinfold.platform.http.throttle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import org.pinfold.platform.http.response.RefusalMapper;

/** Answers 429 in place of 401 to an address that keeps sending wrong credentials. */
@Provider
@ApplicationScoped
public class WrongCredentialsFilter implements ContainerResponseFilter {
  @Inject Throttle throttle;
  @Inject RefusalMapper refusals;

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    String challenge = response.getHeaderString(HttpHeaders.WWW_AUTHENTICATE);
    // An API passes on whatever access token it is sent, and must learn that it is invalid.
    if (challenge == null || challenge.contains("invalid_token")) {
      return;
    }
    throttle
        .countFailure()
        .map(refusals::toResponse)
        .ifPresent(
            instead -> {
              response.setStatus(instead.getStatus());
              response.getHeaders().remove(HttpHeaders.WWW_AUTHENTICATE);
              response.getHeaders().putAll(instead.getHeaders());
              response.setEntity(instead.getEntity());
            });
  }
}
