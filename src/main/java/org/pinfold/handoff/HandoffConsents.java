package org.pinfold.handoff;

import org.pinfold.application.Application;
import org.pinfold.directory.User;
import org.pinfold.project.Project;

/** What users have allowed the applications that need consent. A higher layer keeps that. */
public interface HandoffConsents {
  /** Whether the application may learn this user's ID. */
  boolean allowUserId(Project project, User user, Application application);

  void remember(User user, Application application);
}
