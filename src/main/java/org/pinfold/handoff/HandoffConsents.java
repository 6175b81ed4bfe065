package org.pinfold.handoff;

import org.pinfold.directory.User;
import org.pinfold.project.Client;
import org.pinfold.project.Project;

/** What users have allowed the clients that need consent. The sign-in pages keep that. */
public interface HandoffConsents {
  /** Whether the client may learn this user's ID. */
  boolean allowUserId(Project project, User user, Client client);

  void remember(User user, Client client);
}
