package org.pinfold.platform.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;

/** Sends the request's {@link Cookies}, unless it failed: what they stand for was rolled back. */
@Provider
@ApplicationScoped
public class SetCookies implements ContainerResponseFilter {
  @Inject Cookies cookies;

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    if (response.getStatus() < 400) {
      cookies
          .outgoing()
          .forEach(cookie -> response.getHeaders().add(HttpHeaders.SET_COOKIE, cookie));
    }
  }
}
