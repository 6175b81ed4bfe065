package org.pinfold.activation;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pinfold.directory.MpinId;
import org.pinfold.directory.UserId;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Wording;
import org.pinfold.platform.http.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.mail.Letter;
import org.pinfold.platform.mail.Mailer;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.EnrolmentSettings;
import org.pinfold.project.EnrolmentSettings.MailProof;
import org.pinfold.project.Project;

/** Verifies people by mail. Its answer is the same whether or not the address is known. */
@Stateless
public class VerificationMail {
  static final RateLimit BACKOFF = new RateLimit("mail backoff", 1, Duration.ofSeconds(30));
  private static final RateLimit BY_ADDRESS =
      new RateLimit("mails to an address", 10, Duration.ofHours(1));
  private static final RateLimit BY_CALLER =
      new RateLimit("mails by a caller", 200, Duration.ofHours(1));

  /**
   * A stranger chooses the device's name, and must not get a sentence or a link of theirs into our
   * mail.
   */
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N} '’()_-]{1,40}");

  @Inject Verifications verifications;
  @Inject Admission admission;
  @Inject RateLimits limits;
  @Inject Mailer mailer;
  @Inject Caller caller;
  @Inject Clock clock;

  /** What was sent, and when the next mail may be asked for. */
  public record Sent(MailProof proof, Instant backoff) {}

  /**
   * Sends a link in place of a code once a stranger has spent the user's guesses, who is then not
   * locked out.
   */
  public Sent send(Project project, Applicant applicant, Verification.Errand errand) {
    verifications.takeTurn(project, applicant.userId());
    boolean byCode =
        project.enrolment().emailProof() == MailProof.CODE
            && verifications.hasGuessesLeft(project, applicant.userId());
    return byCode
        ? post(project, applicant, MailProof.CODE, () -> withCode(project, applicant, errand))
        : post(project, applicant, MailProof.LINK, () -> withLink(project, applicant, errand));
  }

  /** Always a link, since a classic app has no place to enter a code. */
  public void sendForApp(Project project, Applicant applicant, MpinId app) {
    post(project, applicant, MailProof.LINK, () -> withLinkForApp(project, applicant, app));
  }

  private Verifications.Issued issue(
      Project project, Applicant applicant, Verification.Kind kind, Verification.Errand errand) {
    return verifications.issue(
        project, applicant, kind, errand, project.enrolment().verificationLifetime());
  }

  /** The letter is written, and its code issued, only for a user who may enrol. */
  private Sent post(
      Project project, Applicant applicant, MailProof proof, Supplier<Letter> letter) {
    if (project.enrolment().verificationMethod() != EnrolmentSettings.Method.EMAIL) {
      throw new Refusal(
          Fault.FORBIDDEN,
          "This project does not verify people by email. Start verification in the application.");
    }
    mailer.requireService();
    UserId userId = applicant.userId();
    admission.requireDomain(project, userId);
    verifications.takeTurn(project, userId);
    limits.require(
        BY_CALLER,
        "Too many mails were asked for from your network.",
        project.id(),
        caller.network());
    Instant next = backOff(BACKOFF, project, userId, proof);
    backOff(BY_ADDRESS, project, userId, proof);
    if (admission.objection(project, userId).isEmpty()) {
      mailer.send(project.id(), letter.get(), project.enrolment().verificationLifetime());
    }
    return new Sent(proof, next);
  }

  /** Names the proof that this request would get: what was really sent would tell who exists. */
  private Instant backOff(RateLimit limit, Project project, UserId userId, MailProof proof) {
    RateLimits.Use use = limits.take(limit, project.id(), userId);
    if (!use.allowed()) {
      Duration wait = Duration.between(clock.instant(), use.windowEnd());
      throw new Refusal(
              Fault.REQUEST_BACKOFF,
              "A %s was asked for a moment ago. Look for it in your email, or ask again in %s."
                  .formatted(Fields.spelling(proof), Wording.of(wait)))
          .with("method", Fields.spelling(proof))
          .with("backoff", use.windowEnd().getEpochSecond())
          .retryAfter(wait);
    }
    return use.windowEnd();
  }

  private Letter withLink(Project project, Applicant applicant, Verification.Errand errand) {
    Bearer code = issue(project, applicant, Verification.Kind.LINK, errand).code();
    return linkLetter(project, applicant, code, "open this link on that device to choose its PIN.");
  }

  private Letter withLinkForApp(Project project, Applicant applicant, MpinId app) {
    Verifications.Issued link =
        issue(project, applicant, Verification.Kind.LINK, Verification.Errand.NONE);
    link.verification().reserveFor(app);
    return linkLetter(
        project,
        applicant,
        link.code(),
        "open this link to confirm it, and then go back to the app.");
  }

  private Letter linkLetter(Project project, Applicant applicant, Bearer code, String whatToDo) {
    return new Letter(
        applicant.userId().mailbox(),
        project.name(),
        "Confirm your device for " + project.name(),
        opening(project, applicant) + " If that was you, " + whatToDo,
        null,
        verifications.link(project, applicant.userId(), code),
        "Confirm this device",
        closing(project, "link"));
  }

  private Letter withCode(Project project, Applicant applicant, Verification.Errand errand) {
    Bearer code = issue(project, applicant, Verification.Kind.CODE, errand).code();
    return new Letter(
        applicant.userId().mailbox(),
        project.name(),
        "Your code for " + project.name(),
        opening(project, applicant) + " If that was you, enter this code there.",
        code.value(),
        null,
        null,
        closing(project, "code"));
  }

  private String opening(Project project, Applicant applicant) {
    return "Someone asked to sign in to %s as you on the device “%s”, on %s."
        .formatted(
            project.name(),
            PLAIN_NAME.matcher(applicant.deviceName()).matches()
                ? applicant.deviceName()
                : Applicant.UNNAMED_DEVICE,
            Wording.of(clock.instant()));
  }

  private static String closing(Project project, String thing) {
    return "The %s works once, for %s. Give it to nobody: it opens your account. If this was not you, ignore this mail."
        .formatted(thing, Wording.of(project.enrolment().verificationLifetime()));
  }
}
