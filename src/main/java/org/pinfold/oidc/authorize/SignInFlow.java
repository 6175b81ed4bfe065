package org.pinfold.oidc.authorize;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.session.SignedIn;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/**
 * An authorization request that waits for a person. It lives as long as the handoff of the same ID.
 */
@Entity
@DynamicUpdate
public class SignInFlow {
  /** How the request reached this browser. The names are stored. */
  public enum Origin {
    DIRECT,
    PUSHED,
    /** Begun in another browser, and carried over by a verification link. */
    CARRIED_OVER
  }

  @Id private UUID id;
  private String projectId;
  private byte[] cookieHash;

  /** Sealed, since they may hold an activation token or an ID token. */
  private byte[] sealedParameters;

  @Enumerated(EnumType.STRING)
  private Origin origin;

  private @Nullable UUID sessionId;
  private boolean finished;

  protected SignInFlow() {}

  SignInFlow(UUID id, AuthorizationRequest request, Origin origin, Bearer cookie, Vault vault) {
    this.id = id;
    this.projectId = request.project().id();
    this.cookieHash = cookie.hash();
    this.origin = origin;
    this.sealedParameters = seal(request.parameters(), vault);
  }

  UUID id() {
    return id;
  }

  boolean isIn(Project project) {
    return projectId.equals(project.id());
  }

  boolean isHeldBy(List<Bearer> cookies) {
    return cookies.stream().anyMatch(cookie -> cookie.hasHash(cookieHash));
  }

  void bindTo(Bearer cookie) {
    cookieHash = cookie.hash();
  }

  Parameters parameters(Vault vault) {
    return Parameters.parse(vault.openText(sealedParameters, "sign_in_flow/" + id));
  }

  /** Goes back to the PIN pad, with the request as it now is. */
  void restartWith(Parameters parameters, Vault vault) {
    sealedParameters = seal(parameters, vault);
    sessionId = null;
  }

  Origin origin() {
    return origin;
  }

  /** The session whose user is being asked for consent. */
  Optional<UUID> sessionId() {
    return Optional.ofNullable(sessionId);
  }

  void awaitConsentOf(SignedIn signedIn) {
    sessionId = signedIn.session().id();
  }

  boolean isFinished() {
    return finished;
  }

  void finish() {
    finished = true;
  }

  private byte[] seal(Parameters parameters, Vault vault) {
    return vault.sealText(parameters.encoded(), "sign_in_flow/" + id);
  }
}
