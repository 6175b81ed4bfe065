package org.pinfold.signin;

import org.pinfold.project.Project;

/**
 * Reads the request of a flow from schema V13. It is sealed, so no SQL migration could convert it.
 */
public interface LegacyRequestReader {
  SignInRequest read(Project project, String stored);
}
