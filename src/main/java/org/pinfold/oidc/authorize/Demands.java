package org.pinfold.oidc.authorize;

import com.nimbusds.openid.connect.sdk.Prompt;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.pinfold.directory.User;
import org.pinfold.oidc.IdTokenHints;
import org.pinfold.oidc.OAuthError;
import org.pinfold.oidc.UserClaims;
import org.pinfold.oidc.session.SignedIn;

/** What a request demands of the person who signs in: who they are, and how fresh their PIN is. */
record Demands(AuthorizationRequest request, Optional<IdTokenHints.Hint> hint) {
  static Demands of(AuthorizationRequest request, IdTokenHints hints) {
    return new Demands(
        request,
        request
            .parameters()
            .optional(IdTokenHints.PARAMETER)
            .map(
                token ->
                    hints
                        .read(request.project(), token)
                        .orElseThrow(
                            () ->
                                OAuthError.invalidRequest(
                                    "id_token_hint is not an ID token of this project."))));
  }

  /** Whether an earlier sign-in will do, so that no PIN is asked for. OIDC Core §3.1.2.1. */
  boolean areMetBy(SignedIn earlier, Instant now) {
    Duration age = Duration.between(earlier.session().authTime(), now);
    return !request.bringsActivation()
        && !request.mayBeImpersonated()
        && !request.prompt().contains(Prompt.Type.LOGIN)
        && !request.prompt().contains(Prompt.Type.SELECT_ACCOUNT)
        && request.maxAge().map(max -> !max.isZero() && age.compareTo(max) < 0).orElse(true)
        && request.userNamedBy("login_hint").map(earlier.user().userId()::equals).orElse(true)
        && allow(earlier.user());
  }

  /** OIDC Core §3.1.2.2: a request for one user is never answered with another. */
  boolean allow(User user) {
    return hint.map(named -> named.userNumber() == user.id()).orElse(true)
        && request.claims().allowSubject(UserClaims.subject(request.client(), user));
  }
}
