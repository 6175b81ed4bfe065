package org.pinfold.handoff;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/**
 * A waiting sign-in. Its access ID is good for a few minutes and is then replaced, which starts a
 * new round. The ID is derived from the round under the vault's key, so it can be shown again
 * without being stored.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Handoff {
  public static final Duration ROUND = Duration.ofMinutes(5);
  public static final Duration LIFETIME = Duration.ofHours(1);

  /** Who completed a handoff, and when they proved their PIN. */
  public record Completion(long deviceId, Instant authenticatedAt) {}

  @Id private UUID id;
  private String projectId;
  private int round;
  private byte[] accessIdHash;
  private String application;
  private @Nullable String resumeUrl;
  private @Nullable Long deviceId;
  private @Nullable Instant authenticatedAt;
  private Instant openUntil;
  private Instant expiresAt;

  protected Handoff() {}

  Handoff(
      UUID id,
      Project project,
      String application,
      @Nullable String resumeUrl,
      Instant now,
      Vault vault) {
    this.id = id;
    this.projectId = project.id();
    this.application = application;
    this.resumeUrl = resumeUrl;
    this.expiresAt = now.plus(LIFETIME);
    this.openUntil = now.plus(ROUND);
    this.accessIdHash = accessId(vault).hash();
  }

  public static Refusal dead() {
    return new Refusal(
        Fault.INVALID_AUTHENTICATION_SESSION,
        "This sign-in is unknown, finished or expired. Start it again.");
  }

  public UUID id() {
    return id;
  }

  public final Bearer accessId(Vault vault) {
    return Bearer.of(Arrays.copyOf(vault.digest("access ID", id, round), 16));
  }

  public String application() {
    return application;
  }

  public Optional<String> resumeUrl() {
    return Optional.ofNullable(resumeUrl);
  }

  public Optional<Completion> completion() {
    return deviceId == null || authenticatedAt == null
        ? Optional.empty()
        : Optional.of(new Completion(deviceId, authenticatedAt));
  }

  boolean isOpen(Instant now) {
    return deviceId == null && openUntil.isAfter(now);
  }

  boolean isAlive(Instant now) {
    return expiresAt.isAfter(now);
  }

  void complete(Device device, Instant now) {
    deviceId = device.id();
    authenticatedAt = now;
  }

  void close(Instant now) {
    if (isOpen(now)) {
      openUntil = Instant.EPOCH;
    }
  }

  void startNewRound(Instant now, Vault vault) {
    round++;
    accessIdHash = accessId(vault).hash();
    deviceId = null;
    authenticatedAt = null;
    openUntil = now.plus(ROUND);
    keepUntil(now.plus(LIFETIME));
  }

  void keepUntil(Instant time) {
    if (time.isAfter(expiresAt)) {
      expiresAt = time;
    }
  }
}
