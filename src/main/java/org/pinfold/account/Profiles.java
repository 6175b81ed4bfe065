package org.pinfold.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.pinfold.application.Applications;
import org.pinfold.audit.AuditLog;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.User;
import org.pinfold.directory.Users;
import org.pinfold.platform.audit.AuditEvent;
import org.pinfold.project.Project;
import org.pinfold.signin.consent.Consents;

/** Gathers a {@link Profile}, and changes the devices in it. */
@Stateless
public class Profiles {
  private static final int SIGN_INS_SHOWN = 20;

  @Inject Users users;
  @Inject Devices devices;
  @Inject Applications applications;
  @Inject Consents consents;
  @Inject AuditLog audit;

  public Profile of(Project project, Device holder) {
    User user = users.get(project, holder.owner().userId());
    return new Profile(
        user.userId().text(),
        user.firstName().orElse(null),
        devices.of(user).stream().map(device -> Profile.OwnDevice.of(device, holder)).toList(),
        audit.latest(user, AuditEvent.Kind.SIGN_IN, SIGN_INS_SHOWN).stream()
            .map(Profile.SignIn::of)
            .toList(),
        consents.of(user).stream()
            .flatMap(
                consent ->
                    applications
                        .find(project, consent.applicationId())
                        .map(application -> Profile.Allowed.of(consent, application))
                        .stream())
            .toList());
  }

  public void renameDevice(User owner, long deviceId, String name) {
    devices.rename(owner, deviceId, name);
  }

  public void revokeDevice(User owner, long deviceId) {
    devices.revoke(owner, deviceId);
  }
}
