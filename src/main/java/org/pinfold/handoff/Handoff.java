package org.pinfold.handoff;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.directory.UserId;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/**
 * A waiting sign-in or signature. Its access ID is good for a few minutes and is then replaced,
 * which starts a new round. The ID is derived from the round under the vault's key, so it can be
 * shown again without being stored.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Handoff {
  public static final Duration ROUND = Duration.ofMinutes(5);

  /** How long an access number or a push lasts, and how long a phone has for the PIN. */
  public static final Duration SHORT_ROUND = Duration.ofMinutes(2);

  public static final Duration LIFETIME = Duration.ofHours(1);

  private static final SecureRandom RANDOM = new SecureRandom();

  /**
   * Who completed a handoff, and when they authenticated. Its ID becomes the session's.
   *
   * @param crossDevice false only if the device is known to be the waiting browser itself
   */
  public record Completion(UUID id, long deviceId, Instant authenticatedAt, boolean crossDevice) {
    /** Whether it may still be collected. */
    public boolean isFresh(Instant now) {
      return authenticatedAt.plus(ROUND).isAfter(now);
    }
  }

  @Id private UUID id;
  private String projectId;
  private int round;
  private byte[] accessIdHash;
  private String application;
  private @Nullable String applicationId;
  private @Nullable String description;
  private @Nullable String hash;
  private @Nullable String resumeUrl;

  @Enumerated(EnumType.STRING)
  private Requester.Kind openedBy;

  private String browser;
  private String address;
  private String network;
  private String origin;
  private Instant askedAt;

  @Enumerated(EnumType.STRING)
  private HandoffStatus progress;

  /** The only user who may complete this round, if it was opened for one. */
  private @Nullable String forUser;

  private @Nullable String phoneUser;
  private @Nullable Integer matchNumber;
  private @Nullable UUID completionId;
  private @Nullable Long deviceId;
  private @Nullable Instant authenticatedAt;
  private boolean crossDevice;
  private Instant openUntil;
  private Instant expiresAt;

  protected Handoff() {}

  Handoff(
      UUID id,
      Project project,
      HandoffRequest request,
      @Nullable String resumeUrl,
      Requester requester,
      Vault vault) {
    this.id = id;
    this.projectId = project.id();
    this.application = request.application();
    this.applicationId = request.applicationId();
    this.description = request.description();
    this.hash = request.hash();
    this.resumeUrl = resumeUrl;
    this.expiresAt = requester.time().plus(LIFETIME);
    beginRound(requester, vault);
  }

  public static Refusal notOpen() {
    return new Refusal(
        ErrorCode.INVALID_AUTHENTICATION_SESSION,
        "This sign-in is unknown, finished or expired. Start it again.");
  }

  public UUID id() {
    return id;
  }

  public final Bearer accessId(Vault vault) {
    return Bearer.of(Arrays.copyOf(vault.digest("access ID", id, round), 16));
  }

  public HandoffRequest request() {
    return new HandoffRequest(application, applicationId, description, hash);
  }

  public Requester requester() {
    return new Requester(openedBy, browser, address, network, origin, askedAt);
  }

  public Optional<String> resumeUrl() {
    return Optional.ofNullable(resumeUrl);
  }

  /** Whether completing it signs a browser in here, and so leaves a session to log out of. */
  public boolean opensSession() {
    return resumeUrl != null;
  }

  public Optional<UserId> forUser() {
    return Optional.ofNullable(forUser).map(UserId::stored);
  }

  /** Who the phone says is signing in, and after completion who did. */
  public Optional<UserId> phoneUser() {
    return Optional.ofNullable(phoneUser).map(UserId::stored);
  }

  /** The number that the browser shows, and that the person must give on the phone. */
  public Optional<Integer> matchNumber() {
    return Optional.ofNullable(matchNumber);
  }

  public Instant openUntil() {
    return openUntil;
  }

  public HandoffStatus status(Instant now) {
    return progress.isWaiting() && !openUntil.isAfter(now) ? HandoffStatus.EXPIRED : progress;
  }

  public Optional<Completion> completion() {
    return completionId == null || deviceId == null || authenticatedAt == null
        ? Optional.empty()
        : Optional.of(new Completion(completionId, deviceId, authenticatedAt, crossDevice));
  }

  public void requireFor(UserId userId) {
    if (!isFor(userId)) {
      throw new Refusal(ErrorCode.FORBIDDEN, "This request is for another user.");
    }
  }

  private boolean isFor(UserId userId) {
    return forUser().map(userId::equals).orElse(true);
  }

  public boolean canBeSignedInBy(Device device) {
    return hash == null && isFor(device.owner().userId());
  }

  /** Ends the round, unless it is over already. */
  public void decline() {
    if (progress.isWaiting()) {
      progress = HandoffStatus.DECLINED;
    }
  }

  /** A push reaches a person who may have asked for nothing, so they must see the browser. */
  public void pushTo(UserId userId) {
    reserveFor(userId);
    shorten();
    matchNumber = 10 + RANDOM.nextInt(90);
  }

  public Completion complete(Device device, boolean crossDevice, Instant now) {
    this.crossDevice = crossDevice;
    progress = hash == null ? HandoffStatus.AUTHENTICATED : HandoffStatus.SIGNED;
    phoneUser = device.owner().userId().text();
    completionId = UUID.randomUUID();
    deviceId = device.id();
    authenticatedAt = now;
    return completion().orElseThrow();
  }

  boolean isOpen(Instant now) {
    return status(now).isWaiting();
  }

  boolean isAlive(Instant now) {
    return expiresAt.isAfter(now);
  }

  void reserveFor(UserId userId) {
    forUser = userId.text();
  }

  void shorten() {
    openUntil = askedAt.plus(SHORT_ROUND);
  }

  /**
   * The first look leaves time for the PIN. Later ones add none, so a round cannot be held open.
   */
  void scan(Instant now) {
    if (progress == HandoffStatus.NEW) {
      progress = HandoffStatus.SCANNED;
      if (now.plus(SHORT_ROUND).isAfter(openUntil)) {
        openUntil = now.plus(SHORT_ROUND);
      }
    }
  }

  void identify(UserId userId, Instant now) {
    requireFor(userId);
    scan(now);
    progress = HandoffStatus.IDENTIFIED;
    phoneUser = userId.text();
  }

  /** Takes back that completion, in case the browser has yet to collect it. */
  void withdraw(UUID completion) {
    if (completion.equals(completionId)) {
      forgetCompletion();
      progress = HandoffStatus.DECLINED;
    }
  }

  void close(Instant now) {
    if (isOpen(now)) {
      progress = HandoffStatus.EXPIRED;
    }
  }

  void startNewRound(Requester requester, Vault vault) {
    round++;
    forUser = null;
    matchNumber = null;
    forgetCompletion();
    beginRound(requester, vault);
    keepUntil(askedAt.plus(LIFETIME));
  }

  void keepUntil(Instant time) {
    if (time.isAfter(expiresAt)) {
      expiresAt = time;
    }
  }

  private void beginRound(Requester requester, Vault vault) {
    accessIdHash = accessId(vault).hash();
    browser = requester.browser();
    address = requester.address();
    openedBy = requester.kind();
    network = requester.network();
    origin = requester.origin();
    askedAt = requester.time();
    openUntil = askedAt.plus(ROUND);
    progress = HandoffStatus.NEW;
  }

  private void forgetCompletion() {
    phoneUser = null;
    completionId = null;
    deviceId = null;
    authenticatedAt = null;
  }
}
