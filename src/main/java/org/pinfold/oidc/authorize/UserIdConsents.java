package org.pinfold.oidc.authorize;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;
import org.pinfold.directory.User;
import org.pinfold.handoff.HandoffConsents;
import org.pinfold.oidc.Permission;
import org.pinfold.project.Client;
import org.pinfold.project.Project;

/** A handoff's result names the user ID and the device, as the scope {@code profile} does. */
@ApplicationScoped
public class UserIdConsents implements HandoffConsents {
  @Inject Consents consents;

  @Override
  public boolean allowUserId(Project project, User user, Client client) {
    return consents.cover(user, client, Set.of(Permission.PROFILE))
        || (user.hasAddress(project) && consents.cover(user, client, Set.of(Permission.EMAIL)));
  }

  @Override
  public void remember(User user, Client client) {
    consents.remember(user, client, Set.of(Permission.OPENID, Permission.PROFILE));
  }
}
