package org.pinfold.admin;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import org.pinfold.activation.Activations;
import org.pinfold.activation.Applicant;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.Refusal;
import org.pinfold.project.IssuedBy;
import org.pinfold.project.Project;

/** Invites and removes administrators, who are the users of the {@link ConsoleProject}. */
@Stateless
public class Administrators {
  /** The link enrols one browser. Its secret is in the fragment, which no server's log sees. */
  public record Invitation(String userId, String url, long expiresAt) {}

  @PersistenceContext EntityManager em;
  @Inject ConsoleProject console;
  @Inject Users users;
  @Inject Search search;
  @Inject Activations activations;
  @Inject Erasures erasures;
  @Inject IssuedCredentials credentials;
  @Inject Journal journal;

  public List<UsersResource.UserSummary> all() {
    List<User> all =
        search.users(console.get(), new Search.UserFilter(null, null, null), 0, Integer.MAX_VALUE);
    Map<Long, Long> devices = search.activeDevices(all);
    return all.stream().map(user -> UsersResource.UserSummary.of(user, devices)).toList();
  }

  /** For a new administrator, or another browser of one. It replaces their earlier invitation. */
  public Invitation invite(String name, Operator inviter) {
    IssuedBy issuer = credentials.holdForIssuing(inviter);
    Project project = console.get();
    UserId userId = UserId.parse(project, name);
    User user = users.addAndLock(project, userId);
    em.createQuery("delete from Activation a where a.projectId = :project and a.userId = :user")
        .setParameter("project", project.id())
        .setParameter("user", userId.text())
        .executeUpdate();
    Activations.Issued issued =
        activations.start(project, new Applicant(userId, Applicant.UNNAMED_DEVICE, null, issuer));
    journal.note(user, "Invited an administrator");
    return new Invitation(
        userId.text(),
        Parameters.none()
            .with("user", userId)
            .with("token", issued.token().value())
            .appendedTo(console.url() + "#/invitation"),
        issued.activation().expiresAt().getEpochSecond());
  }

  public IssuedCredentials.Issued issuedBy(String name) {
    Project project = console.get();
    return credentials.of(
        IssuedBy.administrator(users.get(project, UserId.parse(project, name)).userId().text()));
  }

  /** The audit log keeps everything about them. */
  public void remove(String name, Operator remover, boolean cascade) {
    Project project = console.get();
    UserId userId = UserId.parse(project, name);
    if (remover.equals(Operator.administrator(userId.text()))) {
      throw new Refusal(
          Fault.CONFLICT,
          "You cannot remove yourself. Ask another administrator, or use the admin token.");
    }
    String also = credentials.endIf(cascade, IssuedBy.administrator(userId.text()));
    erasures.erase(project, userId);
    journal.noteForServer("Removed the administrator " + userId + also);
  }
}
