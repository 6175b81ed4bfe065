package org.pinfold.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.pinfold.audit.AuditLog;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.User;
import org.pinfold.directory.Users;
import org.pinfold.oidc.authorize.Consents;
import org.pinfold.platform.Occurrence;
import org.pinfold.project.Clients;
import org.pinfold.project.Project;

/** Gathers a {@link Profile}. */
@Stateless
public class Profiles {
  private static final int SIGN_INS_SHOWN = 20;

  @Inject Users users;
  @Inject Devices devices;
  @Inject Clients clients;
  @Inject Consents consents;
  @Inject AuditLog audit;

  public Profile of(Project project, Device holder) {
    User user = users.get(project, holder.owner().userId());
    return new Profile(
        user.userId().text(),
        user.firstName().orElse(null),
        devices.of(user).stream().map(device -> Profile.OwnDevice.of(device, holder)).toList(),
        audit.latest(user, Occurrence.Kind.SIGN_IN, SIGN_INS_SHOWN).stream()
            .map(Profile.SignIn::of)
            .toList(),
        consents.of(user).stream()
            .flatMap(
                consent ->
                    clients
                        .find(project, consent.clientId())
                        .map(client -> Profile.Allowed.of(consent, client))
                        .stream())
            .toList());
  }
}
