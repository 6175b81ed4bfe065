package org.pinfold.directory;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.audit.AuditEvent;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.project.Project;

/** Finds, adds, revokes, restores and deletes users. */
@Stateless
public class Users {
  /** Fired in the transaction that revokes a user. */
  public record Revoked(User user) {}

  /**
   * Fired in the transaction that deletes a user, once their row and all that refers to it are
   * gone. Each feature then erases what it holds under their user ID.
   */
  public record Deleted(Project project, User user, boolean keepsAuditLog) {}

  @PersistenceContext EntityManager em;
  @Inject Clock clock;
  @Inject Event<Revoked> revoked;
  @Inject Event<Deleted> deleted;
  @Inject Event<AuditEvent> auditEvents;

  public Optional<User> find(Project project, UserId userId) {
    return Rows.first(named(project, userId));
  }

  public User get(Project project, UserId userId) {
    return find(project, userId).orElseThrow(Users::unknown);
  }

  /**
   * Reads an ID as an administrator gives it. One that is stored counts as it stands, since its
   * user still signs in after {@code identityType} has changed to a kind that would refuse it.
   */
  public UserId identify(Project project, String typed) {
    return find(project, UserId.stored(typed))
        .map(User::userId)
        .orElseGet(() -> UserId.parse(project, typed));
  }

  /** The user, added if new, and locked so that enrolments and revocations take turns. */
  public User addAndLock(Project project, UserId userId) {
    add(project, userId);
    return lock(project, userId);
  }

  /** Says whether the user is new. */
  @NativeSql("Two first enrolments at once must end with one user")
  public boolean add(Project project, UserId userId) {

    return em.createNativeQuery(
                "insert into app_user (project_id, user_id, created_at) values (:project, :user, :now) on conflict do nothing")
            .setParameter("project", project.id())
            .setParameter("user", userId.text())
            .setParameter("now", clock.instant())
            .executeUpdate()
        == 1;
  }

  /** Adds the user if they are new. Null for {@code groups} leaves them as they are. */
  public void changeProfile(
      Project project, UserId userId, @Nullable String firstName, @Nullable List<String> groups) {
    User user = addAndLock(project, userId);
    user.setFirstName(firstName);
    if (groups != null) {
      user.setGroups(groups);
    }
  }

  public void revoke(Project project, UserId userId) {
    User user = lock(project, userId);
    if (!user.isRevoked()) {
      user.revoke(clock.instant());
      revoked.fire(new Revoked(user));
      auditEvents.fire(user.auditEvent(AuditEvent.Kind.REVOCATION));
    }
  }

  /**
   * Lets the user's devices work again. Sessions and tokens that the revocation ended stay ended.
   */
  public void restore(Project project, UserId userId) {
    User user = lock(project, userId);
    if (user.isRevoked()) {
      user.restore();
      auditEvents.fire(user.auditEvent(AuditEvent.Kind.RESTORATION));
    }
  }

  /** Revokes the user first, which ends their sessions and tells the applications. */
  public User delete(Project project, UserId userId, boolean keepsAuditLog) {
    revoke(project, userId);
    User user = get(project, userId);
    // The database deletes more rows, which entities that were read so far would not notice.
    em.flush();
    em.clear();
    em.createQuery("delete from User u where u.id = :id")
        .setParameter("id", user.id())
        .executeUpdate();
    deleted.fire(new Deleted(project, user, keepsAuditLog));
    return user;
  }

  /** The user as they are now, and as they stay until the transaction ends. */
  public User lock(Project project, UserId userId) {
    User user = get(project, userId);
    em.refresh(user, LockModeType.PESSIMISTIC_WRITE);
    return user;
  }

  private TypedQuery<User> named(Project project, UserId userId) {
    return em.createQuery(
            "select u from User u where u.projectId = :project and u.userId = :user", User.class)
        .setParameter("project", project.id())
        .setParameter("user", userId.text());
  }

  private static Refusal unknown() {
    return new Refusal(ErrorCode.NOT_FOUND, "This project has no such user.");
  }
}
