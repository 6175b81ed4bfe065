package org.pinfold.authentication.mpin;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.authentication.Purpose;
import org.pinfold.directory.Device;
import org.pinfold.handoff.Handoff;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** The verdict of a pass 2, kept until the device asks for it with its {@code authOTT}. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Attempt {
  private static final Duration LIFETIME = Duration.ofSeconds(60);

  static final String CONSUME =
      "delete from attempt where ott_hash = :hash and project_id = :project and expires_at > :now returning *";

  @Id private byte[] ottHash;
  private String projectId;
  private long deviceId;

  @Enumerated(EnumType.STRING)
  private Purpose purpose;

  @Enumerated(EnumType.STRING)
  private Verdict verdict;

  private int attemptsLeft;
  private byte @Nullable [] accessIdHash;
  private Instant expiresAt;

  protected Attempt() {}

  Attempt(
      Bearer ott,
      Project project,
      Device device,
      Purpose purpose,
      Verdict verdict,
      byte @Nullable [] accessIdHash,
      Instant now) {
    this.ottHash = ott.hash();
    this.projectId = project.id();
    this.deviceId = device.id();
    this.purpose = purpose;
    this.verdict = verdict;
    this.attemptsLeft = device.attemptsLeft(project.settings().maxAttempts());
    this.accessIdHash = accessIdHash;
    this.expiresAt = now.plus(LIFETIME);
  }

  long deviceId() {
    return deviceId;
  }

  Purpose purpose() {
    return purpose;
  }

  byte[] accessIdHash() {
    return requireNonNull(accessIdHash);
  }

  /** Why this attempt earns nothing, given the device as it is now. */
  Optional<Refusal> findRefusal(Device device) {
    if (!device.canAuthenticate()) {
      return Optional.of(device.lockedOut());
    }
    return switch (verdict) {
      case RIGHT -> Optional.empty();
      case WRONG ->
          Optional.of(
              new Refusal(ErrorCode.UNSUCCESSFUL_AUTHENTICATION, "The PIN is wrong.")
                  .with("attemptsLeft", attemptsLeft));
      case LOCKED_OUT -> Optional.of(device.lockedOut());
      case DEAD_HANDOFF -> Optional.of(Handoff.notOpen());
      case WRONG_MATCH ->
          Optional.of(
              new Refusal(
                  ErrorCode.WRONG_MATCH_NUMBER,
                  "That is not the number that the browser shows. Start the sign-in again."));
    };
  }
}
