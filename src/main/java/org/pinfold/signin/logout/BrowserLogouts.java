package org.pinfold.signin.logout;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.UserId;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;
import org.pinfold.signin.session.SignedIn;
import org.pinfold.signin.session.SsoSessions;

/**
 * A logout that a browser asks for. Any site can make it ask, so the person may have to confirm.
 */
@Stateless
public class BrowserLogouts {
  /** The session that the application has proved it knows. */
  public record KnownSession(UUID id, long userNumber) {}

  /** {@code token} comes back with the answer, and shows that it came from Pinfold's own page. */
  public record Confirmation(UserId userId, Bearer token) {}

  @Inject SsoSessions sessions;
  @Inject Logouts logouts;
  @Inject Vault vault;

  /** What to ask the person, if this browser is signed in. */
  public Optional<Confirmation> confirmation(Project project, @Nullable Bearer sessionSecret) {
    return sessions.currentToEnd(project, sessionSecret).map(this::confirmationFor);
  }

  /**
   * Logs out, or returns what the person must confirm first. They need not if the known session is
   * from this browser and is their own.
   */
  public Optional<Confirmation> logOut(
      Project project,
      @Nullable Bearer sessionSecret,
      @Nullable KnownSession known,
      @Nullable String returningTo,
      @Nullable Bearer confirmed) {
    SignedIn current = sessions.currentToEnd(project, sessionSecret).orElse(null);
    boolean knownIsHere =
        current != null
            && known != null
            && sessions.browserOf(known.id()).equals(Optional.of(current.session().browserId()));
    if (current != null) {
      Confirmation confirmation = confirmationFor(current);
      boolean isOwn = knownIsHere && known != null && known.userNumber() == current.user().id();
      if (!isOwn && (confirmed == null || !confirmed.hasHash(confirmation.token().hash()))) {
        return Optional.of(confirmation);
      }
      logouts.endBrowser(current.session().browserId(), returningTo);
    }
    if (known != null && !knownIsHere) {
      logouts.endSession(known.id(), returningTo);
    }
    return Optional.empty();
  }

  private Confirmation confirmationFor(SignedIn current) {
    return new Confirmation(
        current.user().userId(), Bearer.of(vault.digest("logout", current.session().browserId())));
  }
}
