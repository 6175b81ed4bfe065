package org.pinfold.activation;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.UserId;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Locks;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.Caller;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Application;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** Issues verification codes of every kind, and exchanges a right one for an activation. */
@Stateless
public class Verifications {
  private static final int SHORT_CODE_DIGITS = 6;
  static final Duration QUICK_CODE_LIFETIME = Duration.ofMinutes(2);

  /** A new verification, with the code that is not stored. */
  public record Issued(Verification verification, Bearer code) {}

  /** A QuickCode, as a device shows it. */
  public record QuickCode(String code, long expireTime, long ttlSeconds) {}

  /** What a code came to. A refusal is a value, so that the guess stays counted. */
  public sealed interface Result {}

  public record Confirmed(Bearer activationToken, Verification.Errand errand) implements Result {}

  public record Rejected(Refusal refusal) implements Result {}

  @PersistenceContext EntityManager em;
  @Inject Activations activations;
  @Inject Admission admission;
  @Inject Devices devices;
  @Inject MailLimits mailLimits;
  @Inject CodeGuesses guesses;
  @Inject Caller caller;
  @Inject ProjectUrls urls;
  @Inject Vault vault;
  @Inject Clock clock;

  /** A link that the application delivers itself, to a person whom it has verified. */
  public String linkForApplication(
      Project project,
      Application application,
      Applicant applicant,
      Verification.Errand errand,
      Duration lifetime) {
    activations.requireVerifier(project, application);
    admission.require(project, applicant.userId());
    return link(
        project,
        applicant.userId(),
        issue(
                project,
                applicant.onWordOf(application.asIssuer()),
                Verification.Kind.HANDED_LINK,
                errand,
                lifetime)
            .code());
  }

  /** A code with which a device that has just proved its PIN lets its owner enrol another. */
  public QuickCode quickCode(Project project, Device device) {
    if (!project.enrolment().quickCodeEnabled()) {
      throw new Refusal(Fault.FORBIDDEN, "This project does not use QuickCodes.");
    }
    Applicant applicant = new Applicant(device.owner().userId(), Applicant.UNNAMED_DEVICE, null);
    Issued issued =
        issue(
            project,
            applicant,
            Verification.Kind.QUICK_CODE,
            Verification.Errand.NONE,
            QUICK_CODE_LIFETIME);
    issued.verification().vouchedBy(device);
    return new QuickCode(
        issued.code().value(),
        issued.verification().expiresAt().getEpochSecond(),
        QUICK_CODE_LIFETIME.toSeconds());
  }

  /**
   * A new short code replaces the last of its kind, so that asking for many makes no guess
   * likelier.
   */
  public Issued issue(
      Project project,
      Applicant applicant,
      Verification.Kind kind,
      Verification.Errand errand,
      Duration lifetime) {
    boolean isLink = kind.isLink();
    if (!isLink) {
      lockOpen(project, applicant.userId()).stream()
          .filter(earlier -> earlier.kind() == kind)
          .forEach(em::remove);
    }
    Bearer code = isLink ? Bearer.random() : Bearer.digits(SHORT_CODE_DIGITS);
    Verification verification =
        new Verification(
            project, applicant, kind, code, caller.network(), clock.instant(), lifetime, vault);
    verification.interrupts(errand, vault);
    em.persist(verification);
    return new Issued(verification, code);
  }

  public String link(Project project, UserId userId, Bearer code) {
    return Parameters.none()
        .with("user_id", userId)
        .with("code", code.value())
        .appendedTo(urls.of(project) + "/verification/confirmation");
  }

  /** What a link stands for. It uses nothing up, since mail scanners follow links too. */
  public Optional<Verification> behindLink(Project project, UserId userId, Bearer code) {
    return open(project, userId).stream()
        .filter(open -> open.kind().isLink() && open.hasCode(code, vault))
        .findFirst();
  }

  /** Uses up a right code, or counts a wrong one. */
  public Result confirm(Project project, UserId userId, String typed) {

    Bearer code = new Bearer(TypedCode.clean(typed));
    List<Verification> open = lockOpen(project, userId);
    if (code.value().length() != SHORT_CODE_DIGITS) {
      return open.stream()
          .filter(link -> link.kind().isLink() && !link.isForApp() && link.hasCode(code, vault))
          .findFirst()
          .map(link -> redeem(project, userId, link))
          .orElseGet(() -> wrong(project));
    }
    return ofKind(open, Verification.Kind.QUICK_CODE)
        .filter(guesses::takeAtQuickCode)
        .filter(quickCode -> quickCode.hasCode(code, vault) && isStillVouchedFor(quickCode))
        .map(quickCode -> redeem(project, userId, quickCode))
        .orElseGet(
            () -> confirmMailed(project, userId, ofKind(open, Verification.Kind.CODE), code));
  }

  /** Where codes are mailed, a guess counts even if none is open, or it would tell who exists. */
  private Result confirmMailed(
      Project project, UserId userId, Optional<Verification> mailed, Bearer code) {
    if (mailed.isEmpty() && !project.enrolment().mailsCodes()) {
      return wrong(project);
    }
    Optional<Refusal> spent = guesses.takeForMail(project, userId);
    if (spent.isPresent()) {
      return new Rejected(spent.get());
    }
    Optional<Verification> match =
        mailed.filter(guesses::takeAtMailedCode).filter(open -> open.hasCode(code, vault));
    if (match.isEmpty()) {
      return wrong(project);
    }
    guesses.giveBackForMail(project, userId);
    return redeem(project, userId, match.get());
  }

  private Result redeem(Project project, UserId userId, Verification verification) {
    useUp(project, userId, verification);
    Applicant applicant = verification.applicant();
    Activations.Issued issued =
        verification
            .voucher()
            .map(device -> activations.startVouched(project, applicant, device))
            .orElseGet(() -> activations.start(project, applicant));
    return new Confirmed(issued.token(), verification.errand(vault));
  }

  private static Optional<Verification> ofKind(List<Verification> open, Verification.Kind kind) {
    return open.stream().filter(verification -> verification.kind() == kind).findFirst();
  }

  private static Rejected wrong(Project project) {
    return new Rejected(
        new Refusal(
                Fault.UNSUCCESSFUL_VERIFICATION,
                "The code is wrong, used or expired. Check it, or ask for a new one.")
            // Without it, MIRACL's mobile SDKs give an app no details to start again with.
            .with("projectId", project.id()));
  }

  /** Uses up a link that was mailed for a classic device. */
  public Optional<Verification> confirmForApp(Project project, UserId userId, Bearer code) {
    takeTurn(project, userId);
    Optional<Verification> link = behindLink(project, userId, code).filter(Verification::isForApp);
    link.ifPresent(verification -> useUp(project, userId, verification));
    return link;
  }

  private void useUp(Project project, UserId userId, Verification verification) {
    em.remove(verification);
    if (verification.kind() != Verification.Kind.QUICK_CODE) {
      mailLimits.endBackoff(project, userId, verification);
    }
  }

  private boolean isStillVouchedFor(Verification verification) {
    return verification.voucher().flatMap(devices::find).map(Device::canAuthenticate).orElse(true);
  }

  /**
   * One user's codes are tried one request at a time, so each works once and every guess counts.
   */
  public void takeTurn(Project project, UserId userId) {
    Locks.hold(em, "verification/" + project.id() + "/" + userId);
  }

  private List<Verification> lockOpen(Project project, UserId userId) {
    takeTurn(project, userId);
    return open(project, userId);
  }

  private List<Verification> open(Project project, UserId userId) {
    return em
        .createQuery(
            "select v from Verification v where v.projectId = :project and v.userId = :user and v.expiresAt > :now",
            Verification.class)
        .setParameter("project", project.id())
        .setParameter("user", userId.text())
        .setParameter("now", clock.instant())
        .getResultList()
        .stream()
        .filter(found -> found.kind().isOpenIn(project.enrolment()))
        .toList();
  }
}
