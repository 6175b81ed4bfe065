package org.pinfold.platform.http.throttle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import org.pinfold.platform.http.request.Route;

/** Puts the {@link Throttle} before every route. */
@Provider
@ApplicationScoped
public class ThrottleFeature implements DynamicFeature {
  /** After the filters that choose the format of errors, and before any that checks credentials. */
  private static final int PRIORITY = 10;

  @Inject Throttle throttle;

  @Override
  public void configure(ResourceInfo resource, FeatureContext context) {
    context.register(
        new Check(Route.of(resource.getResourceClass(), resource.getResourceMethod()), throttle),
        PRIORITY);
  }

  /** The filter of one route. */
  public static final class Check implements ContainerRequestFilter {
    private final Route route;
    private final Throttle throttle;

    private Check(Route route, Throttle throttle) {
      this.route = route;
      this.throttle = throttle;
    }

    @Override
    public void filter(ContainerRequestContext request) {
      throttle.admit(route);
    }
  }
}
