package org.pinfold.signin.logout;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.Users;
import org.pinfold.handoff.RemoteLogouts;
import org.pinfold.signin.session.SessionTransfers;
import org.pinfold.signin.session.SsoSessions;

/** Every way in which sessions end before their time. Each fires a {@link Logout}. */
@Stateless
public class Logouts {
  @Inject SsoSessions sessions;
  @Inject SessionTransfers transfers;
  @Inject Devices devices;
  @Inject Event<Logout> logouts;

  public void endBrowser(UUID browserId, @Nullable String returningTo) {
    logouts.fire(new Logout(sessions.endOfBrowser(browserId), null, false, returningTo));
  }

  /** Ends the session, with those that its user has in the same browser. */
  public void endSession(UUID sessionId, @Nullable String returningTo) {
    logouts.fire(
        new Logout(
            sessions.endWithSiblings(sessionId).including(sessionId), null, false, returningTo));
  }

  /**
   * The same from a phone or the console. The person has left that computer, so offline access ends
   * too.
   */
  public void endRemotely(UUID sessionId) {
    logouts.fire(
        new Logout(sessions.endWithSiblings(sessionId).including(sessionId), null, true, null));
  }

  public void onRemoteLogout(@Observes RemoteLogouts.Requested requested) {
    endRemotely(requested.sessionId());
  }

  public void onUserRevoked(@Observes Users.Revoked revoked) {
    devices.of(revoked.user()).forEach(this::endDevice);
  }

  public void onDeviceRevoked(@Observes Devices.Revoked revoked) {
    endDevice(revoked.device());
  }

  public void onDeviceReplaced(@Observes Devices.Replaced replaced) {
    if (transfers.transfer(replaced.old(), replaced.renewed()).pinChanged()) {
      endDevice(replaced.old());
    }
  }

  private void endDevice(Device device) {
    logouts.fire(new Logout(sessions.endOfDevice(device), device, true, null));
  }
}
