package org.pinfold.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.audit.AuditEvent;

/** One thing that happened: who, what, when and from where. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class AuditEntry {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String projectId;

  @Enumerated(EnumType.STRING)
  private AuditEvent.Kind kind;

  private @Nullable String actor;
  private @Nullable String userId;
  private @Nullable String deviceName;
  private @Nullable String detail;
  private @Nullable String address;
  private @Nullable String requesterAddress;
  private Instant occurredAt;
  private Instant expiresAt;

  protected AuditEntry() {}

  AuditEntry(
      AuditEvent event, @Nullable String actor, String address, Instant now, Duration retention) {
    this.projectId = event.projectId();
    this.kind = event.kind();
    this.actor = actor;
    this.userId = event.userId();
    this.deviceName = event.deviceName();
    this.detail = event.detail();
    this.address = address.isEmpty() ? null : address;
    this.requesterAddress = event.requesterAddress();
    this.occurredAt = now;
    this.expiresAt = now.plus(retention);
  }

  public long id() {
    return id;
  }

  public AuditEvent.Kind kind() {
    return kind;
  }

  /** The administrator or token that acted, unless it was the user. */
  public @Nullable String actor() {
    return actor;
  }

  public @Nullable String userId() {
    return userId;
  }

  public @Nullable String deviceName() {
    return deviceName;
  }

  /** For a sign-in, the application; for a change, what was changed. */
  public @Nullable String detail() {
    return detail;
  }

  public @Nullable String address() {
    return address;
  }

  /** For a sign-in that another device approved, the address of the browser that got it. */
  public @Nullable String requesterAddress() {
    return requesterAddress;
  }

  public Instant occurredAt() {
    return occurredAt;
  }
}
