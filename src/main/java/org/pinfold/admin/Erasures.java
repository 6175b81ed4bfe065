package org.pinfold.admin;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.pinfold.audit.AuditLog;
import org.pinfold.directory.Devices;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.mail.Mailer;
import org.pinfold.project.Project;
import org.pinfold.project.Snapshots;

/** Deletes for good, along with the personal data that no foreign key reaches. */
@Stateless
@TransactionAttribute(TransactionAttributeType.MANDATORY)
public class Erasures {
  @PersistenceContext EntityManager em;
  @Inject Users users;
  @Inject Devices devices;
  @Inject AuditLog audit;
  @Inject Mailer mailer;
  @Inject Event<Snapshots.Outdated> outdated;

  /** Revokes first, which ends sessions, tells clients and drops what would let the user enrol. */
  public User erase(Project project, UserId userId) {
    users.revoke(project, userId);
    User user = users.get(project, userId);
    delete("app_user", user.id());
    for (String rows :
        List.of(
            "activation where user_id = :user",
            "verification where user_id = :user",
            "registration where user_id = :user",
            "handoff where :user in (for_user, phone_user)")) {
      em.createNativeQuery("delete from " + rows + " and project_id = :project")
          .setParameter("project", project.id())
          .setParameter("user", userId.text())
          .executeUpdate();
    }
    if (user.hasAddress(project)) {
      mailer.withdraw(project.id(), userId.mailbox());
    }
    // Who invited an administrator, and from where they signed in, matters most once they are out.
    if (!project.id().equals(ConsoleProject.ID)) {
      // Last, since deleting the devices has waited for any sign-in that was still being written.
      audit.forget(user);
    }
    return user;
  }

  public void erase(User owner, long deviceId) {
    devices.revoke(owner, deviceId);
    delete("device", deviceId);
    // Revoking a device follows this link, which no foreign key keeps.
    em.createNativeQuery(
            "update device set renewed_as = null where owner_id = :owner and renewed_as = :id")
        .setParameter("owner", owner.id())
        .setParameter("id", deviceId)
        .executeUpdate();
  }

  public void erase(Project project) {
    delete("project", project.id());
    audit.forget(project);
    em.createNativeQuery("insert into deleted_project values (:id) on conflict do nothing")
        .setParameter("id", project.id())
        .executeUpdate();
    outdated.fire(new Snapshots.Outdated());
  }

  public void requireNeverErased(Project project) {
    if (!em.createNativeQuery("select 1 from deleted_project where id = :id")
        .setParameter("id", project.id())
        .getResultList()
        .isEmpty()) {
      throw new Refusal(
              Fault.CONFLICT,
              "A deleted project had this id, and applications may still trust it. Choose another.")
          .with("field", "id");
    }
  }

  /** The database deletes what hangs on the row, behind the back of the entities read so far. */
  private void delete(String table, Object id) {
    em.flush();
    em.clear();
    em.createNativeQuery("delete from " + table + " where id = :id")
        .setParameter("id", id)
        .executeUpdate();
  }
}
