package org.pinfold.activation.classic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pinfold.activation.Applicant;
import org.pinfold.activation.DeviceRegistration;
import org.pinfold.activation.EnrolmentPolicy;
import org.pinfold.activation.Enrolments;
import org.pinfold.activation.TypedCode;
import org.pinfold.authority.Authorities;
import org.pinfold.directory.Device;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;
import org.pinfold.project.settings.EnrolmentSettings;

/**
 * The two ways in which a classic device comes to be. The authorities are asked outside any
 * transaction, so one that is away costs neither the code nor a connection.
 */
@ApplicationScoped
public class ClassicEnrolments {
  @Inject EnrolmentPolicy policy;
  @Inject Authorities authorities;
  @Inject Enrolments enrolments;
  @Inject Registrations registrations;
  @Inject Caller caller;
  @Inject Vault vault;

  public Registrations.Started byToken(
      Project project, Applicant applicant, DeviceRegistration registering, Bearer token) {
    return registrations.startByToken(
        enrolments.readyFor(project, applicant.userId(), token, registering.curve()),
        project,
        applicant,
        registering,
        token);
  }

  /**
   * Anyone can have a genuine link mailed for an app of their own, so the link alone activates
   * nothing. Whoever opens it must be on the network that the app asked from, or have its code.
   */
  boolean needsCode(Project project, Registration waiting) {
    return project.enrolment().classicLinkProof() == EnrolmentSettings.AppProof.CODE
        || caller.knownNetwork().filter(waiting::wasAskedFrom).isEmpty();
  }

  boolean isHeldByCaller(Project project, Registration waiting, Optional<String> typedCode) {
    return typedCode
        .map(typed -> waiting.hasConfirmationCode(TypedCode.clean(typed), vault))
        .orElseGet(() -> !needsCode(project, waiting));
  }

  /** For a registration that the caller holds. Nothing, if its link is no longer open. */
  Optional<Device> byLink(
      Project project, Registration waiting, Bearer code, boolean replaceOldest) {
    policy.requireCurve(project, waiting.curve());
    return registrations.activate(
        authorities.readyToEnrol(project.id(), waiting.curve()),
        project,
        waiting.applicant().userId(),
        code,
        replaceOldest);
  }
}
