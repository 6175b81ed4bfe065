package org.pinfold.activation.classic;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.activation.Applicant;
import org.pinfold.directory.Device;
import org.pinfold.directory.UserId;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.mpin.ConfirmationCode;
import org.pinfold.mpin.Curve;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/**
 * A classic device on its way to its secret. Anyone can start one, so there is neither a user nor a
 * {@link Device} until the person is verified.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Registration {
  /** The regOTT fetches a secret that needs no PIN, so it lasts just long enough to choose one. */
  private static final Duration TIME_FOR_A_PIN = Duration.ofMinutes(10);

  @Id private byte[] mpinIdHash;
  private String projectId;
  private String userId;
  private byte[] mpinId;
  private byte[] regOttHash;
  private String deviceName;

  @Enumerated(EnumType.STRING)
  private Curve curve;

  /** Where the app asked from, if that is known and says anything about who holds it. */
  private @Nullable String network;

  private byte @Nullable [] confirmationDigest;
  private @Nullable Long deviceId;
  private Instant expiresAt;

  protected Registration() {}

  Registration(
      Project project,
      Applicant applicant,
      MpinId mpinId,
      Curve curve,
      Bearer regOtt,
      Instant now) {
    this.mpinIdHash = mpinId.hash();
    this.projectId = project.id();
    this.userId = applicant.userId().text();
    this.mpinId = mpinId.bytes();
    this.regOttHash = regOtt.hash();
    this.deviceName = applicant.deviceName();
    this.curve = curve;
    this.expiresAt = now.plus(project.enrolment().verificationLifetime());
  }

  MpinId mpinId() {
    return new MpinId(mpinId);
  }

  Applicant applicant() {
    return new Applicant(UserId.stored(userId), deviceName, null);
  }

  Curve curve() {
    return curve;
  }

  Optional<Long> deviceId() {
    return Optional.ofNullable(deviceId);
  }

  boolean isOpenIn(Project project, Instant now) {
    return projectId.equals(project.id()) && expiresAt.isAfter(now);
  }

  boolean isHeldBy(Bearer regOtt) {
    return regOtt.hasHash(regOttHash);
  }

  /** Waits for as long as the newest link works, and notes how its opener can be recognised. */
  void awaitLink(
      Project project, Bearer regOtt, @Nullable String fromNetwork, Instant now, Vault vault) {
    network = fromNetwork;
    confirmationDigest = digest(ConfirmationCode.of(regOtt.value()), vault);
    expiresAt = now.plus(project.enrolment().verificationLifetime());
  }

  /** False for one from schema V13, whose link proves nothing until it is mailed again. */
  boolean awaitsLink() {
    return deviceId == null && confirmationDigest != null;
  }

  boolean hasKnownNetwork() {
    return network != null;
  }

  boolean wasAskedFrom(String callerNetwork) {
    return callerNetwork.equals(network);
  }

  boolean hasConfirmationCode(String code, Vault vault) {
    return MessageDigest.isEqual(confirmationDigest, digest(code, vault));
  }

  private byte[] digest(String code, Vault vault) {
    return vault.digest("confirmation code", mpinId().hashHex(), code);
  }

  /** The person may take a while to get from the mail back to the app. */
  void activateAs(Project project, Device device, Instant now) {
    deviceId = device.id();
    expiresAt = now.plus(project.enrolment().verificationLifetime()).plus(TIME_FOR_A_PIN);
  }

  void recordFetch(Instant now) {
    if (expiresAt.isAfter(now.plus(TIME_FOR_A_PIN))) {
      expiresAt = now.plus(TIME_FOR_A_PIN);
    }
  }
}
