package org.pinfold.oidc.authorize;

import java.util.Optional;
import org.pinfold.directory.UserId;
import org.pinfold.oidc.OAuthError;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Client;
import org.pinfold.project.Project;

/** What the browser is to do next. */
public sealed interface Step {
  /** Carry an authorization response to the client. */
  record Respond(AuthorizationRequest request, Parameters response) implements Step {
    static Respond with(AuthorizationRequest request, OAuthError error) {
      return new Respond(
          request,
          Parameters.none()
              .with("error", error.error().getCode())
              .with("error_description", error.error().getDescription()));
    }
  }

  record Visit(String url) implements Step {}

  /**
   * Show the PIN pad. {@code enrols} says that the request brings an activation token that is good.
   */
  record AskPin(Waiting waiting, Bearer accessId, boolean enrols) implements Step {}

  record AskConsent(Waiting waiting, UserId userId) implements Step {}

  /** The flow has given its answer already. */
  record Finished(AuthorizationRequest request) implements Step {}

  /** The flow is some other browser's. */
  record Foreign(AuthorizationRequest request) implements Step {}

  record Expired(Project project, Optional<Client> client) implements Step {}
}
