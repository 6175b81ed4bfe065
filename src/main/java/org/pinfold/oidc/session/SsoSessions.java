package org.pinfold.oidc.session;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.handoff.Handoff;
import org.pinfold.platform.JoinsTransaction;
import org.pinfold.platform.Rows;
import org.pinfold.platform.Select;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Opens, finds and deletes sessions. */
@JoinsTransaction
public class SsoSessions {
  @PersistenceContext EntityManager em;
  @Inject SessionCookie sessionCookie;
  @Inject Devices devices;
  @Inject Clock clock;

  /**
   * Signs this browser in with a handoff that a device completed, unless that is stale or revoked.
   */
  public Optional<SignedIn> open(Project project, Handoff handoff) {
    return handoff
        .completion()
        .filter(completion -> completion.isFresh(clock.instant()))
        .flatMap(
            completion ->
                liveDevice(completion.deviceId())
                    .map(
                        device -> {
                          Bearer cookie = Bearer.random();
                          SsoSession session =
                              new SsoSession(
                                  project,
                                  cookie,
                                  byCookie(project, LockModeType.NONE)
                                      .map(SsoSession::browserId)
                                      .orElseGet(UUID::randomUUID),
                                  completion);
                          em.persist(session);
                          sessionCookie.set(project, cookie);
                          return new SignedIn(session, device);
                        }));
  }

  /**
   * Whom this browser last signed in as. The shared lock makes a logout wait for, and so see,
   * whatever this request grants.
   */
  public Optional<SignedIn> current(Project project) {
    return byCookie(project, LockModeType.PESSIMISTIC_READ).flatMap(this::live);
  }

  /**
   * The same without the lock, which two logouts at once would each wait for the other to give up.
   */
  public Optional<SignedIn> currentToEnd(Project project) {
    return byCookie(project, LockModeType.NONE).flatMap(this::live);
  }

  public Optional<UUID> browserOf(UUID sessionId) {
    return Optional.ofNullable(em.find(SsoSession.class, sessionId)).map(SsoSession::browserId);
  }

  public Optional<SignedIn> find(UUID id) {
    return Optional.ofNullable(em.find(SsoSession.class, id, LockModeType.PESSIMISTIC_READ))
        .flatMap(this::live);
  }

  public List<UUID> deleteOfBrowser(UUID browserId) {
    return delete("browser_id = :value", browserId);
  }

  /** That session, and those that its user has in the same browser. Other people's stay. */
  public List<UUID> deleteWithSiblings(UUID id) {
    return delete(
        """
        id in (select s.id from sso_session own
          join device approver on approver.id = own.device_id
          join sso_session s on s.browser_id = own.browser_id
          join device d on d.id = s.device_id and d.owner_id = approver.owner_id
          where own.id = :value)""",
        id);
  }

  public List<UUID> deleteOfDevice(Device device) {
    return delete("device_id = :value", device.id());
  }

  /** Notes that the device's next renewal changes its PIN, at this browser's wish. */
  public void expectPinChange(Project project, Device device) {
    em.merge(
        new PinChange(
            device, byCookie(project, LockModeType.NONE).map(SsoSession::browserId).orElse(null)));
  }

  public boolean isChangingPin(Device device) {
    return em.find(PinChange.class, device.id()) != null;
  }

  /**
   * Gives the renewed device the old one's sessions: after a PIN change, only those of its browser.
   */
  public List<UUID> passOn(Devices.Replaced replaced) {
    PinChange change = em.find(PinChange.class, replaced.old().id());
    if (change != null && change.browserId().isEmpty()) {
      return List.of();
    }
    return new Select("update sso_session set device_id = :renewed where device_id = :old")
        .with("renewed", replaced.renewed().id())
        .with("old", replaced.old().id())
        .and(
            "browser_id = :browser",
            "browser",
            change == null ? null : change.browserId().orElseThrow())
        .within("%s returning id")
        .list(em, UUID.class);
  }

  private List<UUID> delete(String condition, Object value) {
    return Rows.all(
        UUID.class,
        em.createNativeQuery("delete from sso_session where " + condition + " returning id")
            .setParameter("value", value));
  }

  private Optional<SsoSession> byCookie(Project project, LockModeType lock) {
    return sessionCookie
        .get(project)
        .flatMap(
            cookie ->
                Rows.first(
                    em.createQuery(
                            "select s from SsoSession s where s.cookieHash = :hash and s.projectId = :project",
                            SsoSession.class)
                        .setParameter("hash", cookie.hash())
                        .setParameter("project", project.id())
                        .setLockMode(lock)));
  }

  private Optional<SignedIn> live(SsoSession session) {
    return session.expiresAt().isAfter(clock.instant())
        ? liveDevice(session.deviceId()).map(device -> new SignedIn(session, device))
        : Optional.empty();
  }

  private Optional<Device> liveDevice(long id) {
    return devices.find(id).filter(device -> !device.isRevoked());
  }
}
