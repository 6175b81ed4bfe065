package org.pinfold.platform.http.response;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.Provider;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.page.Pages;

/** Carries out {@link BrowserFacing}. */
@Provider
@BrowserFacing
@Priority(1)
@ApplicationScoped
public class BrowserFacingFilter implements ContainerRequestFilter {
  @Inject Caller caller;
  @Inject Pages pages;

  @Override
  public void filter(ContainerRequestContext request) {
    caller.formatRefusalsWith(pages::refusal);
  }
}
