package org.pinfold.directory;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.pinfold.application.backend.IssuedBy;
import org.pinfold.directory.credential.Credential;
import org.pinfold.directory.credential.MpinCredential;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.audit.AuditEvent;

/**
 * A user's browser, phone or app, with its one credential. Change its state or count only under the
 * lock of {@link Devices}.
 */
@Entity
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Device {
  /**
   * Blocked is by wrong PINs, revoked by a decision. Neither has a way back but a new enrolment.
   */
  public enum State {
    ACTIVE,
    BLOCKED,
    REVOKED
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @ManyToOne(optional = false)
  private User owner;

  private String name;

  @Embedded private MpinCredential mpin;

  @Enumerated(EnumType.STRING)
  private State state;

  private int failures;

  /** The device that this one renews, until this one first succeeds. */
  private @Nullable Long replaces;

  private @Nullable Long renewedAs;
  private String[] issuers = {};
  private Instant enrolledAt;
  private @Nullable Instant lastUsedAt;

  protected Device() {}

  public Device(
      User owner, String name, MpinCredential credential, @Nullable Long replaces, Instant now) {
    this.owner = owner;
    this.name = name;
    this.mpin = credential;
    this.state = State.ACTIVE;
    this.replaces = replaces;
    this.enrolledAt = now;
  }

  /** For a device whose enrolment failed before it had a secret, and is being repeated. */
  public void replaceCredential(MpinCredential credential) {
    mpin = credential;
  }

  public long id() {
    return id;
  }

  public User owner() {
    return owner;
  }

  public Credential credential() {
    return mpin;
  }

  /** For code that is about M-Pin. Other code uses {@link #credential}. */
  public MpinCredential mpin() {
    return mpin;
  }

  public String name() {
    return name;
  }

  public State state() {
    return state;
  }

  public Instant enrolledAt() {
    return enrolledAt;
  }

  public Optional<Instant> lastUsedAt() {
    return Optional.ofNullable(lastUsedAt);
  }

  /** Who verified its person, if that was an application or an administrator. */
  public IssuedBy issuedBy() {
    return IssuedBy.stored(issuers);
  }

  public void issuedBy(IssuedBy issuer) {
    issuers = issuer.toStore();
  }

  /** When it last authenticated, or else when it enrolled. */
  Instant lastActiveAt() {
    return lastUsedAt().orElse(enrolledAt);
  }

  public Optional<Long> replaces() {
    return Optional.ofNullable(replaces);
  }

  public boolean canAuthenticate() {
    return state == State.ACTIVE && !owner.isRevoked();
  }

  /**
   * Whether its sessions and tokens must end. A block does not do that, since a stranger can cause
   * one.
   */
  public boolean isRevoked() {
    return state == State.REVOKED || owner.isRevoked();
  }

  public void requireUsable() {
    if (!canAuthenticate()) {
      throw lockedOut();
    }
  }

  /** Says why this device cannot authenticate. */
  public Refusal lockedOut() {
    if (owner.isRevoked()) {
      return new Refusal(
              ErrorCode.REVOKED_MPINID, "This user has been revoked. Ask an administrator.")
          .with("reason", "revoked");
    }
    return state == State.BLOCKED
        ? new Refusal(
                ErrorCode.REVOKED_MPINID,
                "This device is blocked after too many wrong PINs. Enrol it again.")
            .with("reason", "blocked")
        : new Refusal(ErrorCode.REVOKED_MPINID, "This device has been revoked. Enrol it again.")
            .with("reason", "revoked");
  }

  public int attemptsLeft(int limit) {
    return state == State.ACTIVE ? Math.max(0, limit - failures) : 0;
  }

  void recordFailure(int limit) {
    failures++;
    if (failures >= limit) {
      state = State.BLOCKED;
    }
  }

  void recordSuccess(Instant now) {
    if (!credential().mustRenew()) {
      failures = 0;
    }
    lastUsedAt = now;
    replaces = null;
  }

  void rename(String name) {
    this.name = name;
  }

  void retireFor(Device renewed) {
    revoke();
    renewedAs = renewed.id();
  }

  Optional<Long> renewedAs() {
    return Optional.ofNullable(renewedAs);
  }

  void revoke() {
    state = State.REVOKED;
  }

  public AuditEvent auditEvent(AuditEvent.Kind kind, @Nullable String detail) {
    return new AuditEvent(kind, owner.projectId(), owner.userId().text(), name, detail);
  }
}
