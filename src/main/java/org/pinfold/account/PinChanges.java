package org.pinfold.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.pinfold.activation.Activations;
import org.pinfold.directory.Device;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;
import org.pinfold.signin.session.SessionTransfers;

/** Starts a change of PIN, which is an enrolment under the new one. */
@Stateless
public class PinChanges {
  @Inject Activations activations;
  @Inject SessionTransfers sessions;

  /**
   * The activation token. Once its device succeeds, the old PIN's sessions in other browsers end.
   */
  public Bearer start(Project project, Device device, @Nullable Bearer sessionSecret) {
    Bearer token = activations.startRenewal(project, device).token();
    sessions.expectPinChange(project, device, sessionSecret);
    return token;
  }
}
