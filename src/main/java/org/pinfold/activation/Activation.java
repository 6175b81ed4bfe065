package org.pinfold.activation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.MpinId;
import org.pinfold.directory.UserId;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** The right of one user to enrol one device, under an M-Pin ID that is fixed beforehand. */
@Entity
public class Activation {
  /** Reads and deletes in one statement, so that a token sent twice at once enrols once. */
  static final String CONSUME =
      """
      delete from activation
      where token_hash = :hash and project_id = :project and user_id = :user and expires_at > :now
      returning *""";

  @Id private byte[] tokenHash;
  private String projectId;
  private String userId;
  private byte[] mpinId;
  private String deviceName;
  private @Nullable String firstName;
  private @Nullable Long replaces;
  private @Nullable Long vouchedBy;
  private Instant expiresAt;

  protected Activation() {}

  Activation(
      Bearer token,
      Project project,
      Applicant applicant,
      MpinId mpinId,
      @Nullable Long replaces,
      Instant expiresAt) {
    this.tokenHash = token.hash();
    this.projectId = project.id();
    this.userId = applicant.userId().text();
    this.mpinId = mpinId.bytes();
    this.deviceName = applicant.deviceName();
    this.firstName = applicant.firstName();
    this.replaces = replaces;
    this.expiresAt = expiresAt;
  }

  boolean admits(Project project, UserId user, Instant now) {
    return projectId.equals(project.id()) && userId.equals(user.text()) && expiresAt.isAfter(now);
  }

  public MpinId mpinId() {
    return new MpinId(mpinId);
  }

  public Instant expiresAt() {
    return expiresAt;
  }

  String deviceName() {
    return deviceName;
  }

  Optional<String> firstName() {
    return Optional.ofNullable(firstName);
  }

  void vouchedBy(long deviceId) {
    vouchedBy = deviceId;
  }

  /** The device on whose word this was issued, by a QuickCode or for its own renewal. */
  Optional<Long> voucher() {
    return Optional.ofNullable(vouchedBy).or(this::replaces);
  }

  Optional<Long> replaces() {
    return Optional.ofNullable(replaces);
  }
}
