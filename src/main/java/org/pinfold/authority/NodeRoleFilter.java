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
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.lifecycle.Boot;

/** Leaves an authority the few routes that it needs, so that no route added later appears there. */
@Provider
@PreMatching
@Priority(0)
@ApplicationScoped
public class NodeRoleFilter implements ContainerRequestFilter {
  private static final Pattern OF_AN_AUTHORITY =
      Pattern.compile(
          "/?(authority/(requests|[12]/\\w+)|(identity|ipfs|admin/api/(servers|master-key))(/[\\w-]+)*|assets/\\w[\\w.-]*)/?");

  @Inject ServerSettings settings;

  private NodeRole role;

  @PostConstruct
  void configure() {
    role = NodeRole.of(settings);
  }

  /** Creating this bean checks the setting. */
  void onStart(@Observes Boot.Starting starting) {}

  @Override
  public void filter(ContainerRequestContext request) {
    if (role == NodeRole.AUTHORITY
        && !OF_AN_AUTHORITY.matcher(request.getUriInfo().getPath()).matches()) {
      throw new Refusal(
          ErrorCode.NOT_FOUND,
          "This is a Pinfold authority. It holds key shares, and signs nobody in.");
    }
  }
}
