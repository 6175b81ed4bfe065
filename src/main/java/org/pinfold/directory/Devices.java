package org.pinfold.directory;

import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fault;
import org.pinfold.platform.JoinsTransaction;
import org.pinfold.platform.Locks;
import org.pinfold.platform.Occurrence;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Rows;
import org.pinfold.project.Project;

/** Finds devices and changes their state, telling the rest of the server by events. */
@JoinsTransaction
public class Devices {
  /** In a refusal's context: the name of the device that {@code replaceOldest} would revoke. */
  public static final String OLDEST_DEVICE = "oldestDevice";

  /** A device was enrolled, other than by renewal. */
  public record Added(Project project, Device device) {}

  /** A device reached the limit of wrong PINs. */
  public record Blocked(Project project, Device device) {}

  /** A device was revoked by its owner or an administrator. */
  public record Revoked(Device device) {}

  /** A renewed device first succeeded, and takes over what the old one had signed in to. */
  public record Replaced(Device old, Device renewed) {}

  @PersistenceContext EntityManager em;
  @Inject OlderDevices olderDevices;
  @Inject Clock clock;
  @Inject Event<Object> events;

  @Transactional
  public Device get(Project project, MpinId mpinId) {
    return find(project, mpinId.hash()).orElseThrow(Devices::unknownMpinId);
  }

  /** To the other dialect, a device does not exist. */
  @Transactional
  public Device get(Project project, MpinId mpinId, Dialect dialect) {
    return speaking(dialect, get(project, mpinId));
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
    return speaking(dialect, lock(project, mpinIdHash));
  }

  private Device lock(Project project, byte[] mpinIdHash) {
    return Rows.first(Locks.holdRows(named(project, mpinIdHash), "d"))
        .orElseThrow(Devices::unknownMpinId);
  }

  public Optional<Device> find(long id) {
    return Optional.ofNullable(em.find(Device.class, id));
  }

  public Optional<Device> find(Project project, byte[] mpinIdHash) {
    return Rows.first(named(project, mpinIdHash));
  }

  @Transactional
  public List<Device> of(User user) {
    return em.createQuery(
            "select d from Device d join fetch d.owner u where u.id = :user order by d.id",
            Device.class)
        .setParameter("user", user.id())
        .getResultList();
  }

  /** Adds a device for a user whom the caller has locked. */
  public void add(Project project, Device device, boolean replaceOldest) {
    List<Device> active = of(device.owner()).stream().filter(Device::canAuthenticate).toList();
    if (device.replaces().isPresent()) {
      // An earlier renewal that never succeeded is abandoned, so renewals cannot outgrow the cap.
      active.stream()
          .filter(other -> other.replaces().equals(device.replaces()))
          .forEach(Device::revoke);
    } else {
      makeRoom(
          project,
          active.stream().filter(other -> other.replaces().isEmpty()).toList(),
          replaceOldest);
    }
    em.persist(device);
    events.fire(
        device.occurrence(
            Occurrence.Kind.ENROLMENT, device.replaces().isPresent() ? "renewal" : null));
    if (device.replaces().isEmpty()) {
      events.fire(new Added(project, device));
    }
  }

  private void makeRoom(Project project, List<Device> counted, boolean replaceOldest) {
    if (counted.size() < project.enrolment().maxDevices()) {
      return;
    }
    if (!project.enrolment().replaceOldestEnabled()) {
      throw new Refusal(
          Fault.TOO_MANY_DEVICES,
          "This user has as many devices as are allowed. Revoke one on the account page, or ask an administrator.");
    }
    Device oldest = Collections.min(counted, Comparator.comparing(Device::lastActiveAt));
    if (!replaceOldest) {
      throw new Refusal(
              Fault.TOO_MANY_DEVICES,
              "This user has as many devices as are allowed. Send replaceOldest to replace the longest-unused one, or revoke one on the account page.")
          .with(OLDEST_DEVICE, oldest.name())
          .with("oldestUsedAt", oldest.lastActiveAt().getEpochSecond());
    }
    revoke(oldest.owner(), oldest.id(), "replaced as the longest-unused device");
  }

  /** Counts a wrong PIN against a locked device. */
  public void recordFailure(Project project, Device device) {
    if (device.isCheckedWithoutTweak() && olderDevices.isOracle(device)) {
      device.recordSuspectFailure();
    }
    device.recordFailure(project.settings().maxAttempts());
    events.fire(device.occurrence(Occurrence.Kind.FAILURE, null));
    if (device.state() == Device.State.BLOCKED) {
      events.fire(device.occurrence(Occurrence.Kind.BLOCK, null));
      events.fire(new Blocked(project, device));
    }
  }

  /** Resets a locked device's count, and retires the device that it renews. */
  public void recordSuccess(Device device) {
    device
        .replaces()
        .flatMap(this::find)
        .ifPresent(
            old -> {
              old.retireFor(device);
              events.fire(new Replaced(old, device));
            });
    device.recordSuccess(clock.instant());
  }

  @Transactional
  public void rename(User owner, long deviceId, String name) {
    owned(owner, deviceId).rename(name);
  }

  /** Revokes the device and any renewal of it, so that its holder cannot slip away by renewing. */
  @Transactional
  public void revoke(User owner, long deviceId) {
    revoke(owner, deviceId, null);
  }

  private void revoke(User owner, long deviceId, @Nullable String reason) {
    // Enrolments hold this lock, so a renewal is either seen here or refused there.
    em.find(User.class, owner.id(), LockModeType.PESSIMISTIC_WRITE);
    Device device = owned(owner, deviceId);
    device.renewedAs().ifPresent(renewed -> revoke(owner, renewed, reason));
    of(owner).stream()
        .filter(other -> other.replaces().equals(Optional.of(deviceId)))
        .forEach(Device::revoke);
    if (device.state() != Device.State.REVOKED) {
      device.revoke();
      events.fire(new Revoked(device));
      events.fire(device.occurrence(Occurrence.Kind.REVOCATION, reason));
    }
  }

  private TypedQuery<Device> named(Project project, byte[] mpinIdHash) {
    return em.createQuery(
            "select d from Device d join fetch d.owner u where d.mpinIdHash = :hash and u.projectId = :project",
            Device.class)
        .setParameter("hash", mpinIdHash)
        .setParameter("project", project.id());
  }

  private Device owned(User owner, long deviceId) {
    return Optional.ofNullable(em.find(Device.class, deviceId, LockModeType.PESSIMISTIC_WRITE))
        .filter(device -> device.owner().id() == owner.id())
        .orElseThrow(() -> new Refusal(Fault.NOT_FOUND, "This user has no such device."));
  }

  private static Device speaking(Dialect dialect, Device device) {
    if (device.dialect() != dialect) {
      throw unknownMpinId();
    }
    return device;
  }

  private static Refusal unknownMpinId() {
    return new Refusal(
        Fault.EXPIRED_MPINID, "This project does not know the device. Enrol it again.");
  }
}
