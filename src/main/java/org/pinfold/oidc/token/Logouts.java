package org.pinfold.oidc.token;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.User;
import org.pinfold.directory.Users;
import org.pinfold.handoff.RemoteLogouts;
import org.pinfold.oidc.Permission;
import org.pinfold.oidc.session.SsoSessions;

/** Ends sessions, revokes what was granted in them, and tells the clients. */
@Stateless
public class Logouts {
  @PersistenceContext EntityManager em;
  @Inject SsoSessions sessions;
  @Inject Devices devices;
  @Inject BackChannelLogout backChannel;

  /** {@code returningTo} is the client that the browser is about to be sent back to, if any. */
  public void endBrowser(UUID browserId, @Nullable String returningTo) {
    List<UUID> ended = sessions.deleteOfBrowser(browserId);
    logOut(grants("g.sessionId in :value", ended), returningTo);
  }

  /**
   * Ends the session, with those that its user has in the same browser. Its tokens end even if it
   * has long expired.
   */
  public void endSession(UUID sessionId, @Nullable String returningTo) {
    List<UUID> ended = sessions.deleteWithSiblings(sessionId);
    logOut(
        ended.isEmpty()
            ? grants("g.sessionId = :value and not g.revoked", sessionId)
            : grants("g.sessionId in :value", ended),
        returningTo);
  }

  /** Takes back everything that a user granted to one client. */
  public void endAccess(User user, String clientId) {
    takeBack(
        grants("g.device.owner.id = :value and not g.revoked", user.id()).stream()
            .filter(grant -> grant.clientId().equals(clientId))
            .toList());
  }

  /**
   * The person has left that computer, so offline access ends too, even where the session itself is
   * over already.
   */
  public void onRemoteLogout(@Observes RemoteLogouts.Requested requested) {
    Set<UUID> ended = new HashSet<>(sessions.deleteWithSiblings(requested.sessionId()));
    ended.add(requested.sessionId());
    takeBack(grants("g.sessionId in :value and not g.revoked", ended));
  }

  public void onUserRevoked(@Observes Users.Revoked revoked) {
    devices.of(revoked.user()).forEach(this::endDevice);
  }

  public void onDeviceRevoked(@Observes Devices.Revoked revoked) {
    endDevice(revoked.device());
  }

  /** A renewed device takes over what the old one opened, unless its PIN has changed too. */
  public void onReplaced(@Observes Devices.Replaced replaced) {
    List<UUID> kept = sessions.passOn(replaced);
    boolean keepsAll = !sessions.isChangingPin(replaced.old());
    em.createQuery(
            "update Grant g set g.device = :renewed where g.device = :old and (:all = true or g.sessionId in :kept)")
        .setParameter("renewed", replaced.renewed())
        .setParameter("old", replaced.old())
        .setParameter("all", keepsAll)
        .setParameter("kept", kept)
        .executeUpdate();
    if (!keepsAll) {
      endDevice(replaced.old());
    }
  }

  /** Back-Channel Logout §2.7: only offline access survives a logout. */
  private void logOut(List<Grant> grants, @Nullable String returningTo) {
    backChannel.announce(grants, returningTo);
    grants.stream()
        .filter(grant -> !grant.permissions().contains(Permission.OFFLINE_ACCESS))
        .forEach(Grant::revoke);
  }

  private void endDevice(Device device) {
    List<UUID> ended = sessions.deleteOfDevice(device);
    takeBack(
        grants("g.device.id = :value", device.id()).stream()
            .filter(grant -> !grant.isRevoked() || ended.contains(grant.sessionId()))
            .toList());
  }

  private void takeBack(List<Grant> grants) {
    backChannel.announce(grants, null);
    grants.forEach(Grant::revoke);
  }

  private List<Grant> grants(String condition, Object value) {
    return em.createQuery("select g from Grant g where " + condition, Grant.class)
        .setParameter("value", value)
        .getResultList();
  }
}
