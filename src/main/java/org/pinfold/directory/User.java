package org.pinfold.directory;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.audit.AuditEvent;
import org.pinfold.project.Project;
import org.pinfold.project.settings.IdentityType;

/**
 * A user ID in a project, with a permanent number and a profile. Rows are made by {@link Users}.
 */
@Entity
@Table(name = "app_user")
@DynamicUpdate
public class User {
  @Id private long id;
  private String projectId;
  private String userId;
  private @Nullable String firstName;
  private String[] groups;
  private Instant createdAt;
  private @Nullable Instant revokedAt;

  protected User() {}

  public long id() {
    return id;
  }

  public String projectId() {
    return projectId;
  }

  public UserId userId() {
    return UserId.stored(userId);
  }

  public Optional<String> firstName() {
    return Optional.ofNullable(firstName);
  }

  public List<String> groups() {
    return List.of(groups);
  }

  public Instant createdAt() {
    return createdAt;
  }

  public boolean isRevoked() {
    return revokedAt != null;
  }

  /**
   * Whether mail can reach this user. A project's identity type may have changed since they came.
   */
  public boolean hasAddress(Project project) {
    return project.enrolment().identityType() == IdentityType.EMAIL && userId.indexOf('@') > 0;
  }

  public void setFirstName(@Nullable String firstName) {
    this.firstName = firstName;
  }

  void setGroups(List<String> groups) {
    this.groups = groups.stream().distinct().sorted().toArray(String[]::new);
  }

  void revoke(Instant now) {
    revokedAt = now;
  }

  void restore() {
    revokedAt = null;
  }

  public AuditEvent auditEvent(AuditEvent.Kind kind) {
    return new AuditEvent(kind, projectId, userId, null, null);
  }
}
