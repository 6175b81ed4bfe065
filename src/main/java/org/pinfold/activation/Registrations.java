package org.pinfold.activation;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Optional;
import org.pinfold.authority.AuthoritySet;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.MpinId;
import org.pinfold.directory.UserId;
import org.pinfold.mpin.Curve;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.Caller;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/**
 * The transactions of a classic enrolment. {@link ClassicEnrolments} asks the authorities first.
 */
@Stateless
public class Registrations {
  /**
   * What a device is told: its name, its right to the secret, and whether it may fetch that now.
   */
  public record Started(MpinId mpinId, Bearer regOtt, boolean active) {}

  @PersistenceContext EntityManager em;
  @Inject Admission admission;
  @Inject Activations activations;
  @Inject Enrolments enrolments;
  @Inject Verifications verifications;
  @Inject VerificationMail mail;
  @Inject Devices devices;
  @Inject Caller caller;
  @Inject Vault vault;
  @Inject Clock clock;

  /** The limits on mail bound these rows too. One is stored even where no mail goes out. */
  public Started startByMail(Project project, Applicant applicant, Curve curve) {
    admission.requireCurve(project, curve);
    MpinId mpinId = MpinId.issue(applicant.userId(), clock.instant());
    mail.sendForApp(project, applicant, mpinId);
    Bearer regOtt = Bearer.random();
    Registration registration =
        new Registration(project, applicant, mpinId, curve, regOtt, clock.instant());
    awaitLink(project, registration, regOtt);
    em.persist(registration);
    return new Started(mpinId, regOtt, false);
  }

  public Started startByToken(
      AuthoritySet set, Project project, Applicant applicant, Newcomer newcomer, Bearer token) {
    Device device = enrolments.enrolOn(set, project, applicant.userId(), token, newcomer);
    Bearer regOtt = Bearer.random();
    Registration registration =
        new Registration(
            project, applicant, device.mpinId(), newcomer.curve(), regOtt, clock.instant());
    registration.becomes(project, device, clock.instant());
    em.persist(registration);
    return new Started(device.mpinId(), regOtt, true);
  }

  /** Mails the link again, unless it was confirmed. Gives nothing if the registration is over. */
  public Optional<Started> restart(Project project, MpinId mpinId, Bearer regOtt) {
    Registration registration = find(project, mpinId.hash()).orElse(null);
    if (registration == null) {
      return Optional.empty();
    }
    if (!registration.isHeldBy(regOtt)) {
      throw new Refusal(Fault.FORBIDDEN, "The regOTT is not the one of this registration.");
    }
    // The link may be confirmed at this very moment.
    verifications.takeTurn(project, registration.applicant().userId());
    em.refresh(registration);
    boolean active = registration.deviceId().isPresent();
    if (!active) {
      mail.sendForApp(project, registration.applicant(), mpinId);
      awaitLink(project, registration, regOtt);
    }
    return Optional.of(new Started(mpinId, regOtt, active));
  }

  /** The registration that waits for that link. It uses nothing up. */
  public Optional<Registration> waitingFor(Project project, Verification link) {
    return link.waitingApp()
        .flatMap(hash -> find(project, hash))
        .filter(found -> found.deviceId().isEmpty());
  }

  /** Uses the link up, and makes a device of the registration that waited for it. */
  public Optional<Device> activate(
      AuthoritySet set, Project project, UserId userId, Bearer code, boolean replaceOldest) {
    Registration registration =
        verifications
            .confirmForApp(project, userId, code)
            .flatMap(link -> waitingFor(project, link))
            .orElse(null);
    if (registration == null) {
      return Optional.empty();
    }
    Bearer token =
        activations.startAs(project, registration.applicant(), registration.mpinId()).token();
    Device device =
        enrolments.enrolOn(
            set,
            project,
            userId,
            token,
            Newcomer.classic(null, registration.curve(), replaceOldest));
    registration.becomes(project, device, clock.instant());
    return Optional.of(device);
  }

  /** The device whose secret that regOTT may fetch. One that has signed in has its token. */
  public Device claim(Project project, MpinId mpinId, Bearer regOtt) {
    Registration registration =
        find(project, mpinId.hash())
            .filter(found -> found.isHeldBy(regOtt))
            .orElseThrow(Registrations::over);
    Device device =
        registration
            .deviceId()
            .flatMap(devices::find)
            .orElseThrow(
                () ->
                    new Refusal(
                        Fault.IDENTITY_NOT_VERIFIED,
                        "Open the link in the mail and confirm this device first."));
    if (device.lastUsedAt().isPresent()) {
      throw over();
    }
    device.requireUsable();
    return device;
  }

  /** Starts the time that the regOTT has left. */
  public void recordFetch(Project project, MpinId mpinId) {
    find(project, mpinId.hash()).ifPresent(found -> found.recordFetch(clock.instant()));
  }

  /**
   * A page on any site can ask from its visitor's network, so that of a foreign page is not kept.
   */
  private void awaitLink(Project project, Registration registration, Bearer regOtt) {
    boolean fromForeignPage =
        caller.origin().filter(origin -> !project.settings().listsOrigin(origin)).isPresent();
    String network = fromForeignPage ? null : caller.knownNetwork().orElse(null);
    registration.awaitLink(project, regOtt, network, clock.instant(), vault);
  }

  private Optional<Registration> find(Project project, byte[] mpinIdHash) {
    return Optional.ofNullable(em.find(Registration.class, mpinIdHash))
        .filter(found -> found.isOpenIn(project, clock.instant()));
  }

  private static Refusal over() {
    return new Refusal(
        Fault.EXPIRED_REGISTRATION,
        "This registration is unknown, finished or expired. Start it again.");
  }
}
