package org.pinfold.oidc.session;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.pinfold.handoff.Handoff;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/**
 * One proof of a PIN in one browser. Signing in again makes a new session, so that {@code
 * auth_time} never moves; all sessions of a browser share its ID and end together when it signs
 * out.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class SsoSession {
  @Id private UUID id;
  private String projectId;
  private byte[] cookieHash;
  private UUID browserId;
  private long deviceId;
  private Instant authTime;
  private Instant expiresAt;

  protected SsoSession() {}

  SsoSession(Project project, Bearer cookie, UUID browserId, Handoff.Completion completion) {
    this.id = completion.id();
    this.projectId = project.id();
    this.cookieHash = cookie.hash();
    this.browserId = browserId;
    this.deviceId = completion.deviceId();
    this.authTime = completion.authenticatedAt();
    this.expiresAt = authTime.plus(project.settings().sessionLifetime());
  }

  public UUID id() {
    return id;
  }

  public UUID browserId() {
    return browserId;
  }

  long deviceId() {
    return deviceId;
  }

  public Instant authTime() {
    return authTime;
  }

  public Instant expiresAt() {
    return expiresAt;
  }
}
