package org.pinfold.authentication;

import com.nimbusds.jwt.JWT;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.activation.Activations;
import org.pinfold.authority.Authorities;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.Dialect;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.HandoffRules;
import org.pinfold.handoff.Handoffs;
import org.pinfold.handoff.RemoteLogouts;
import org.pinfold.handoff.push.PushLimits;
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
  @Inject HandoffRules rules;
  @Inject PushLimits pushLimits;
  @Inject Activations activations;
  @Inject Authorities authorities;
  @Inject DeviceTokens tokens;
  @Inject OneTimePasswords passwords;
  @Inject RemoteLogouts logouts;
  @Inject Clock clock;
  @Inject Event<Occurrence> occurred;

  /**
   * A request for a verdict.
   *
   * @param canChangeCurve whether the client is known to follow a renewal onto another curve
   * @param consents whether the person has just agreed that the application learns who they are
   * @param ownHandoff the handoff that the calling browser is known to have opened
   */
  public record Request(
      Bearer ott,
      Dialect dialect,
      boolean canChangeCurve,
      boolean consents,
      @Nullable UUID ownHandoff) {}

  public Outcome finish(Project project, Request request) {
    Attempt attempt = consume(project, request.ott());
    Device device = devices.find(attempt.deviceId()).orElseThrow();
    if (device.dialect() != request.dialect()) {
      throw unknownOtt();
    }
    return attempt
        .objection(device)
        .<Outcome>map(Outcome.Refused::new)
        .or(() -> renewal(project, device, request.canChangeCurve()))
        .or(() -> legacyCurveRefusal(project, device))
        .orElseGet(() -> reward(project, attempt, device, request));
  }

  /**
   * Moves a device to a better curve, to the current authorities, or to a secret with a tweak. A
   * client that cannot finish a renewal fails its sign-in, so none is asked for while an authority
   * is away, or of a classic one.
   */
  private Optional<Outcome> renewal(Project project, Device device, boolean canChangeCurve) {
    Curve curve =
        project.settings().upgradeCurve() && canChangeCurve ? Curve.BLS381 : device.curve();
    boolean due =
        curve != device.curve()
            || authorities.isSuperseded(device.key().authorities())
            || device.mustRenew()
            || (project.settings().renewOlderDevices() && device.isCheckedWithoutTweak());
    return due
            && device.dialect() == Dialect.TRUST
            && accepts(project, curve)
            && authorities.canRenewNow(project.id(), curve)
        ? Optional.of(
            new Outcome.RenewFirst(activations.startRenewal(project, device).token(), curve))
        : Optional.empty();
  }

  private static boolean accepts(Project project, Curve curve) {
    return curve != Curve.BN254CX || project.settings().allowLegacyCurve();
  }

  private static Optional<Outcome> legacyCurveRefusal(Project project, Device device) {
    return accepts(project, device.curve())
        ? Optional.empty()
        : Optional.of(
            new Outcome.Refused(
                new Refusal(
                    Fault.LEGACY_CURVE_REFUSED,
                    "This project no longer accepts BN254CX. Enrol again with a BLS381 key.")));
  }

  private Outcome reward(Project project, Attempt attempt, Device device, Request request) {
    return switch (attempt.purpose()) {
      case OIDC -> completeHandoff(project, attempt, device, request);
      case JWT -> {
        occurred.fire(device.occurrence(Occurrence.Kind.SIGN_IN, null));
        yield new Outcome.Token(
            device.owner().userId(), tokens.issue(project, device, Purpose.JWT));
      }
      case OTP -> new Outcome.Password(passwords.issue(project, device, request.ott()));
      case QUICK_CODE, ACCOUNT, PUSH ->
          new Outcome.Token(
              device.owner().userId(), tokens.issue(project, device, attempt.purpose()));
      case PIN_CHECK -> new Outcome.Accepted();
    };
  }

  private Outcome completeHandoff(
      Project project, Attempt attempt, Device device, Request request) {
    Handoff handoff = handoffs.lockOpen(project, attempt.accessIdHash()).orElse(null);
    if (handoff == null) {
      return new Outcome.Refused(Handoff.dead());
    }
    boolean inOwnBrowser = handoff.id().equals(request.ownHandoff());
    Optional<Refusal> objection =
        inOwnBrowser
            ? Optional.empty()
            : rules
                .objectionToOtherDevices(project, handoff.ask())
                .or(
                    () ->
                        rules.settleConsent(project, handoff, device.owner(), request.consents()));
    if (objection.isPresent()) {
      return new Outcome.Refused(objection.get());
    }
    Handoff.Completion completion = handoff.complete(device, clock.instant());
    pushLimits.noteApproval(handoff, device.owner());
    occurred.fire(
        device
            .occurrence(Occurrence.Kind.SIGN_IN, handoff.ask().application())
            .requestedFrom(inOwnBrowser ? "" : handoff.requester().address()));
    return new Outcome.HandedOff(
        logouts.token(project, handoff, completion), handoff.opensSession());
  }

  private Attempt consume(Project project, Bearer ott) {
    return Rows.first(
            Attempt.class,
            em.createNativeQuery(Attempt.CONSUME, Attempt.class)
                .setParameter("hash", ott.hash())
                .setParameter("project", project.id())
                .setParameter("now", clock.instant()))
        .orElseThrow(Authentications::unknownOtt);
  }

  private static Refusal unknownOtt() {
    return new Refusal(
        Fault.INVALID_AUTH_OTT,
        "The authOTT is unknown, used or expired. Start again with pass 1.");
  }
}
