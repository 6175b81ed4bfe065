package org.pinfold.oidc.authorize;

import jakarta.inject.Inject;
import org.pinfold.oidc.IdTokenHints;
import org.pinfold.oidc.client.Clients;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.project.Project;
import org.pinfold.signin.LegacyRequestReader;
import org.pinfold.signin.SignInRequest;

/** Up to schema V13, a flow held the query string of its checked authorization request. */
@JoinsTransaction
public class LegacyOidcRequests implements LegacyRequestReader {
  @Inject Clients clients;
  @Inject IdTokenHints hints;

  @Override
  public SignInRequest read(Project project, String stored) {
    AuthorizationParameters parameters =
        AuthorizationParameters.read(project, Parameters.parse(stored), clients);
    return parameters.toSignInRequest(parameters.hintedUser(hints), null);
  }
}
