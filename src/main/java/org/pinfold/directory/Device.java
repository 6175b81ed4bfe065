package org.pinfold.directory;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.pinfold.authority.DeviceIdentity;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Occurrence;
import org.pinfold.platform.Refusal;
import org.pinfold.project.IssuedBy;

/** One enrolment of a user. Change its state or count only under the lock of {@link Devices}. */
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

  /**
   * What the mathematics needs to know about a device.
   *
   * @param publicKey null for a classic device
   * @param tweakPoint r·Q, or null for an older device, whose secret holds no tweak
   */
  public record Key(
      Curve curve,
      @Nullable G2 publicKey,
      G1 identityPoint,
      @Nullable G2 tweakPoint,
      String authorities) {}

  /** After so many suspect failures, a right PIN no longer resets the count. */
  private static final int MOST_SUSPECT_FAILURES = 5;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @ManyToOne(optional = false)
  private User owner;

  private byte[] mpinId;
  private byte[] mpinIdHash;
  private String name;

  @Enumerated(EnumType.STRING)
  private Curve curve;

  private byte @Nullable [] publicKey;
  private byte[] identityPoint;
  private byte @Nullable [] tweakPoint;
  private String authorities;

  @Enumerated(EnumType.STRING)
  private State state;

  private int failures;

  /** Those of an oracle, which may have been guesses at another's PIN; see {@link OlderDevices}. */
  private int suspectFailures;

  /** The device that this one renews, until this one first succeeds. */
  private @Nullable Long replaces;

  private @Nullable Long renewedAs;
  private String[] issuers = {};
  private Instant enrolledAt;
  private @Nullable Instant lastUsedAt;

  protected Device() {}

  public Device(
      User owner, MpinId mpinId, String name, Key key, @Nullable Long replaces, Instant now) {
    this.owner = owner;
    this.mpinId = mpinId.bytes();
    this.mpinIdHash = mpinId.hash();
    this.name = name;
    useKey(key);
    this.state = State.ACTIVE;
    this.replaces = replaces;
    this.enrolledAt = now;
  }

  /** Also for a device whose enrolment failed before it had a secret, and is being repeated. */
  public final void useKey(Key key) {
    curve = key.curve();
    publicKey = key.publicKey() == null ? null : key.publicKey().bytes();
    identityPoint = key.identityPoint().bytes();
    tweakPoint = key.tweakPoint() == null ? null : key.tweakPoint().bytes();
    authorities = key.authorities();
  }

  public long id() {
    return id;
  }

  public User owner() {
    return owner;
  }

  public MpinId mpinId() {
    return new MpinId(mpinId);
  }

  public String name() {
    return name;
  }

  public Curve curve() {
    return curve;
  }

  public Key key() {
    return new Key(
        curve,
        publicKey == null ? null : G2.trusted(publicKey),
        G1.trusted(identityPoint),
        tweakPoint == null ? null : G2.trusted(tweakPoint),
        authorities);
  }

  public DeviceIdentity identity() {
    byte[] digest = mpinId().identityDigest(key().publicKey());
    return new DeviceIdentity(
        authorities,
        owner.projectId(),
        curve,
        HexFormat.of().formatHex(digest),
        tweakPoint != null);
  }

  /** Whether its proofs are checked against the plain S: true of an older Trust-dialect device. */
  public boolean isCheckedWithoutTweak() {
    return tweakPoint == null && dialect() == Dialect.TRUST;
  }

  /** Whether only a renewal can give this device its attempts back. */
  public boolean mustRenew() {
    return suspectFailures >= MOST_SUSPECT_FAILURES;
  }

  public Dialect dialect() {
    return publicKey == null ? Dialect.CLASSIC : Dialect.TRUST;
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

  /** Its last right PIN, or else its enrolment. */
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
   * Whether what it signed in to must end. A block does not do that, since a stranger can cause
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
      return new Refusal(Fault.REVOKED_MPINID, "This user has been revoked. Ask an administrator.")
          .with("reason", "revoked");
    }
    return state == State.BLOCKED
        ? new Refusal(
                Fault.REVOKED_MPINID,
                "This device is blocked after too many wrong PINs. Enrol it again.")
            .with("reason", "blocked")
        : new Refusal(Fault.REVOKED_MPINID, "This device has been revoked. Enrol it again.")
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

  void recordSuspectFailure() {
    suspectFailures++;
  }

  void recordSuccess(Instant now) {
    if (!mustRenew()) {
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

  public Occurrence occurrence(Occurrence.Kind kind, @Nullable String detail) {
    return new Occurrence(kind, owner.projectId(), owner.userId().text(), name, detail);
  }
}
