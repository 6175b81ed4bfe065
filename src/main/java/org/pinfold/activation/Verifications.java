package org.pinfold.activation;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.text.Normalizer;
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
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Application;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** Issues verification codes of every kind, and exchanges a right one for an activation. */
@Stateless
public class Verifications {
  private static final int SHORT_CODE_DIGITS = 6;
  private static final Duration QUICK_CODE_LIFETIME = Duration.ofMinutes(2);

  // New codes must not buy new guesses: these hold a guesser to 30 in a million a day.
  private static final List<RateLimit> GUESSES =
      List.of(
          new RateLimit("code guesses an hour", 10, Duration.ofHours(1)),
          new RateLimit("code guesses a day", 30, Duration.ofDays(1)));

  /** A new verification, with the code that is not stored. */
  public record Issued(Verification verification, Bearer code) {}

  /** A QuickCode, as a device shows it. */
  public record QuickCode(String code, long expireTime, long ttlSeconds) {}

  /** A right code's reward. */
  public record Confirmed(Bearer activationToken, Verification.Errand errand) {}

  @PersistenceContext EntityManager em;
  @Inject Activations activations;
  @Inject Admission admission;
  @Inject Devices devices;
  @Inject RateLimits limits;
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
        issue(project, applicant, Verification.Kind.HANDED_LINK, errand, lifetime).code());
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
        new Verification(project, applicant, kind, code, clock.instant(), lifetime, vault);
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

  /** Whether six digits could still be tried for this user. */
  public boolean hasGuessesLeft(Project project, UserId userId) {
    boolean left = true;
    for (RateLimit limit : GUESSES) {
      left &= limits.take(limit, project.id(), userId).allowed();
      limits.giveBack(limit, project.id(), userId);
    }
    return left;
  }

  /** Uses up a right code, or counts a wrong one and returns nothing. */
  public Optional<Confirmed> confirm(Project project, UserId userId, String typed) {
    Bearer code =
        new Bearer(
            Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replaceAll("[\\h\\v\\p{Cf}\\p{Pd}]", ""));
    boolean guessable = code.value().length() == SHORT_CODE_DIGITS;
    List<Verification> open = lockOpen(project, userId);
    if (guessable) {
      GUESSES.forEach(
          limit -> limits.require(limit, "Too many wrong codes were tried.", project.id(), userId));
    }
    Optional<Verification> match =
        open.stream()
            .filter(
                candidate ->
                    !candidate.isForApp()
                        && candidate.hasCode(code, vault)
                        && isStillVouchedFor(candidate))
            .findFirst();
    if (guessable && match.isEmpty()) {
      open.forEach(Verification::recordWrongGuess);
    } else if (guessable) {
      GUESSES.forEach(limit -> limits.giveBack(limit, project.id(), userId));
    }
    return match.map(
        verification -> {
          useUp(project, userId, verification);
          Applicant applicant = verification.applicant();
          Activations.Issued issued =
              verification
                  .voucher()
                  .map(device -> activations.startVouched(project, applicant, device))
                  .orElseGet(() -> activations.start(project, applicant));
          return new Confirmed(issued.token(), verification.errand(vault));
        });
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
      limits.giveBack(VerificationMail.BACKOFF, project.id(), userId);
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
