package org.pinfold.activation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pinfold.authority.Authorities;
import org.pinfold.directory.Device;
import org.pinfold.directory.UserId;
import org.pinfold.mpin.Curve;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/**
 * The two ways in which a classic device comes to be. The authorities are asked outside any
 * transaction, so one that is away costs neither the code nor a connection.
 */
@ApplicationScoped
public class ClassicEnrolments {
  @Inject Admission admission;
  @Inject Authorities authorities;
  @Inject Enrolments enrolments;
  @Inject Registrations registrations;

  public Registrations.Started byToken(
      Project project, Applicant applicant, Curve curve, Bearer token) {
    return registrations.startByToken(
        enrolments.readyFor(project, applicant.userId(), token, curve),
        project,
        applicant,
        curve,
        token);
  }

  /** Nothing, if the link or its registration is no longer open. */
  Optional<Device> byLink(Project project, UserId userId, Verification link, Bearer code) {
    project.settings().requireClassic();
    return registrations
        .waitingFor(project, link)
        .flatMap(
            waiting -> {
              admission.requireCurve(project, waiting.curve());
              return registrations.activate(
                  authorities.readyToEnrol(project.id(), waiting.curve()), project, userId, code);
            });
  }
}
