package org.pinfold.authentication;

import com.nimbusds.jwt.JWT;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Optional;
import org.pinfold.activation.Activations;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.Handoffs;
import org.pinfold.mpin.Curve;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Occurrence;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Rows;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Tells a device its verdict, and gives a right PIN what it was proved for. */
@Stateless
public class Authentications {
  @PersistenceContext EntityManager em;
  @Inject Devices devices;
  @Inject Handoffs handoffs;
  @Inject Activations activations;
  @Inject DeviceTokens tokens;
  @Inject Clock clock;
  @Inject Event<Occurrence> occurred;

  /**
   * {@code canChangeCurve} says whether the client is known to follow a renewal onto another curve.
   */
  public Outcome finish(Project project, Bearer ott, boolean canChangeCurve) {
    Attempt attempt = consume(project, ott);
    Device device = devices.find(attempt.deviceId()).orElseThrow();
    return attempt
        .objection(device)
        .<Outcome>map(Outcome.Refused::new)
        .or(() -> legacyCurveOutcome(project, device, canChangeCurve))
        .orElseGet(() -> reward(project, attempt, device));
  }

  private Optional<Outcome> legacyCurveOutcome(
      Project project, Device device, boolean canChangeCurve) {
    if (device.curve() != Curve.BN254CX) {
      return Optional.empty();
    }
    if (project.settings().upgradeCurve() && canChangeCurve) {
      return Optional.of(
          new Outcome.RenewFirst(activations.startRenewal(project, device).token(), Curve.BLS381));
    }
    return project.settings().allowLegacyCurve()
        ? Optional.empty()
        : Optional.of(
            new Outcome.Refused(
                new Refusal(
                    Fault.LEGACY_CURVE_REFUSED,
                    "This project no longer accepts BN254CX. Enrol again with a BLS381 key.")));
  }

  private Outcome reward(Project project, Attempt attempt, Device device) {
    return switch (attempt.purpose()) {
      case OIDC -> completeHandoff(project, attempt, device);
      case JWT -> {
        occurred.fire(device.occurrence(Occurrence.Kind.SIGN_IN, null));
        yield new Outcome.Token(tokens.issue(project, device, Purpose.JWT));
      }
      case QUICK_CODE, ACCOUNT ->
          new Outcome.Token(tokens.issue(project, device, attempt.purpose()));
      case PIN_CHECK -> new Outcome.Accepted();
    };
  }

  private Outcome completeHandoff(Project project, Attempt attempt, Device device) {
    Optional<Handoff> handoff = handoffs.complete(project, attempt.accessIdHash(), device);
    handoff.ifPresent(
        completed ->
            occurred.fire(device.occurrence(Occurrence.Kind.SIGN_IN, completed.application())));
    return handoff.isPresent() ? new Outcome.Accepted() : new Outcome.Refused(Handoff.dead());
  }

  private Attempt consume(Project project, Bearer ott) {
    return Rows.first(
            Attempt.class,
            em.createNativeQuery(Attempt.CONSUME, Attempt.class)
                .setParameter("hash", ott.hash())
                .setParameter("project", project.id())
                .setParameter("now", clock.instant()))
        .orElseThrow(
            () ->
                new Refusal(
                    Fault.INVALID_AUTH_OTT,
                    "The authOTT is unknown, used or expired. Start again with pass 1."));
  }
}
