package org.pinfold.directory;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.Optional;
import org.pinfold.directory.credential.Dialect;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.Locks;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.project.Project;

/** Finds devices by their M-Pin ID. To one dialect, a device of the other does not exist. */
@JoinsTransaction
public class MpinDevices {
  @PersistenceContext EntityManager em;

  public Optional<Device> find(Project project, byte[] mpinIdHash) {
    return Rows.first(named(project, mpinIdHash));
  }

  public Device get(Project project, MpinId mpinId) {
    return find(project, mpinId.hash()).orElseThrow(MpinDevices::unknown);
  }

  public Device get(Project project, MpinId mpinId, Dialect dialect) {
    return requireDialect(dialect, get(project, mpinId));
  }

  /**
   * Holds the device until the transaction ends, so that parallel guesses are counted one by one.
   */
  public Device lock(Project project, MpinId mpinId) {
    return lock(project, mpinId.hash());
  }

  public Device lock(Project project, MpinId mpinId, Dialect dialect) {
    return lock(project, mpinId.hash(), dialect);
  }

  public Device lock(Project project, byte[] mpinIdHash, Dialect dialect) {
    return requireDialect(dialect, lock(project, mpinIdHash));
  }

  private Device lock(Project project, byte[] mpinIdHash) {
    return Rows.first(Locks.forUpdateOf(named(project, mpinIdHash), "d"))
        .orElseThrow(MpinDevices::unknown);
  }

  private TypedQuery<Device> named(Project project, byte[] mpinIdHash) {
    return em.createQuery(
            "select d from Device d join fetch d.owner u where d.mpin.mpinIdHash = :hash and u.projectId = :project",
            Device.class)
        .setParameter("hash", mpinIdHash)
        .setParameter("project", project.id());
  }

  private static Device requireDialect(Dialect dialect, Device device) {
    if (device.mpin().dialect() != dialect) {
      throw unknown();
    }
    return device;
  }

  private static Refusal unknown() {
    return new Refusal(
        ErrorCode.EXPIRED_MPINID, "This project does not know the device. Enrol it again.");
  }
}
