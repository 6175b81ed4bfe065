package org.pinfold.authority;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.ext.Provider;
import java.util.regex.Pattern;
import org.pinfold.platform.Boot;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Settings;

/** Leaves an authority the few routes that it needs, so that no route added later appears there. */
@Provider
@PreMatching
@Priority(0)
@ApplicationScoped
public class RoleRoutes implements ContainerRequestFilter {
  private static final Pattern OF_AN_AUTHORITY =
      Pattern.compile(
          "/?(authority/(requests|[12]/\\w+)|(identity|ipfs|admin/api/(servers|master-key))(/[\\w-]+)*|assets/\\w[\\w.-]*)/?");

  @Inject Settings settings;

  private Role role;

  @PostConstruct
  void configure() {
    role = Role.of(settings);
  }

  /** Creating this bean checks the setting. */
  void onStart(@Observes Boot.Starting starting) {}

  @Override
  public void filter(ContainerRequestContext request) {
    if (role == Role.AUTHORITY
        && !OF_AN_AUTHORITY.matcher(request.getUriInfo().getPath()).matches()) {
      throw new Refusal(
          Fault.NOT_FOUND,
          "This is a Pinfold authority. It holds key shares, and signs nobody in.");
    }
  }
}
