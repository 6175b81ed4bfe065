package org.pinfold.oidc.token;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.UserId;
import org.pinfold.oidc.IdTokenHints;
import org.pinfold.oidc.session.SessionCookie;
import org.pinfold.oidc.session.SignedIn;
import org.pinfold.oidc.session.SsoSessions;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Clients;
import org.pinfold.project.Project;

/** RP-Initiated Logout 1.0. */
@Stateless
public class LogoutRequests {
  static final String CONFIRMATION = "confirmation";

  /** What a logout request comes to. */
  public sealed interface Result {}

  /**
   * The person must say yes first.
   *
   * @param fields for the form; among them the proof that the answer came from our page
   * @param fault what was wrong with the application's request, if anything
   */
  public record Ask(UserId userId, Parameters fields, @Nullable Refusal fault) implements Result {}

  public record SignedOut(@Nullable String returnUrl) implements Result {}

  @Inject SsoSessions sessions;
  @Inject SessionCookie sessionCookie;
  @Inject IdTokenHints hints;
  @Inject Clients clients;
  @Inject Logouts logouts;
  @Inject Vault vault;

  /** §4: of a request that is wrong nothing is used, but the person can still sign out. */
  public Result handleFaulty(Project project, Refusal fault) {
    SignedIn current = sessions.currentToEnd(project).orElseThrow(() -> fault);
    return ask(current, Parameters.none(), fault);
  }

  public Result handle(Project project, Parameters request, @Nullable Bearer confirmation) {
    Optional<IdTokenHints.Hint> hint =
        request
            .optional(IdTokenHints.PARAMETER)
            .map(
                token ->
                    hints
                        .read(project, token)
                        .orElseThrow(
                            () ->
                                Refusal.ofField(
                                    IdTokenHints.PARAMETER, "is not an ID token of this project")));
    String returnUrl = returnUrl(project, request, hint).orElse(null);
    String returningTo = returnUrl == null ? null : clientId(request, hint).orElse(null);
    SignedIn current = sessions.currentToEnd(project).orElse(null);
    boolean hintIsFromHere =
        current != null
            && hint.flatMap(named -> sessions.browserOf(named.sessionId()))
                .equals(Optional.of(current.session().browserId()));
    if (current != null) {
      UUID browser = current.session().browserId();
      // §2: the person is asked, unless the hint is from this browser and about them.
      if (!hintIsFromHere || hint.orElseThrow().userNumber() != current.user().id()) {
        if (confirmation == null || !confirmation.hasHash(confirmationFor(current).hash())) {
          return ask(current, hints.shortened(project, request), null);
        }
      }
      logouts.endBrowser(browser, returningTo);
    }
    if (!hintIsFromHere) {
      hint.ifPresent(named -> logouts.endSession(named.sessionId(), returningTo));
    }
    sessionCookie.clear(project);
    return new SignedOut(returnUrl);
  }

  private Ask ask(SignedIn current, Parameters fields, @Nullable Refusal fault) {
    return new Ask(
        current.user().userId(),
        fields.with(CONFIRMATION, confirmationFor(current).value()),
        fault);
  }

  private Bearer confirmationFor(SignedIn current) {
    return Bearer.of(vault.digest("logout", current.session().browserId()));
  }

  private static Optional<String> clientId(Parameters request, Optional<IdTokenHints.Hint> hint) {
    return hint.map(IdTokenHints.Hint::clientId).or(() -> request.optional("client_id"));
  }

  /** §3: only to an address that the client registered, though with any loopback port. */
  private Optional<String> returnUrl(
      Project project, Parameters request, Optional<IdTokenHints.Hint> hint) {
    Optional<String> clientId = clientId(request, hint);
    if (request.has("client_id") && !request.optional("client_id").equals(clientId)) {
      throw Refusal.ofField("client_id", "is not the client that id_token_hint was issued to");
    }
    return request
        .optional("post_logout_redirect_uri")
        .map(
            uri -> {
              if (clientId
                  .flatMap(id -> clients.find(project, id))
                  .filter(client -> client.settings().postLogoutRedirectUris().allow(uri))
                  .isEmpty()) {
                throw Refusal.ofField(
                    "post_logout_redirect_uri",
                    "must be among the postLogoutRedirectUris of the client that id_token_hint or client_id names");
              }
              return Parameters.none()
                  .with("state", request.optional("state").orElse(null))
                  .appendedTo(uri);
            });
  }
}
