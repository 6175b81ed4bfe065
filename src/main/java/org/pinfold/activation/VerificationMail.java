package org.pinfold.activation;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Supplier;
import org.pinfold.directory.MpinId;
import org.pinfold.directory.UserId;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Wording;
import org.pinfold.platform.mail.Letter;
import org.pinfold.platform.mail.Mailer;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.EnrolmentSettings;
import org.pinfold.project.EnrolmentSettings.MailProof;
import org.pinfold.project.Project;

/** Verifies people by mail. Its answer is the same whether or not the address is known. */
@Stateless
public class VerificationMail {
  @Inject Verifications verifications;
  @Inject Admission admission;
  @Inject MailLimits limits;
  @Inject CodeGuesses guesses;
  @Inject Mailer mailer;

  @Inject Clock clock;

  /** What was sent, and when the next mail may be asked for. */
  public record Sent(MailProof proof, Instant backoff) {}

  /**
   * Sends a link in place of a code once strangers have spent the user's guesses or mails. They can
   * neither guess a link nor replace it, so the user is not locked out.
   */
  public Sent send(Project project, Applicant applicant, Verification.Errand errand) {
    UserId userId = applicant.userId();
    begin(project, userId);
    boolean byCode = project.enrolment().mailsCodes() && guesses.areLeftForMail(project, userId);
    MailLimits.Granted granted =
        limits.take(project, userId, false, byCode ? MailProof.CODE : MailProof.LINK);
    if (byCode && !granted.fromReserve()) {
      post(project, userId, () -> withCode(project, applicant.unverified(), errand));
      return new Sent(MailProof.CODE, granted.backoff());
    }
    post(project, userId, () -> withLink(project, applicant.unverified(), errand));
    return new Sent(MailProof.LINK, granted.backoff());
  }

  /** Always a link, since a classic app has no place to enter a code. */
  public void sendForApp(Project project, Applicant applicant, MpinId app) {
    begin(project, applicant.userId());
    limits.take(project, applicant.userId(), true, MailProof.LINK);
    post(project, applicant.userId(), () -> withLinkForApp(project, applicant.unverified(), app));
  }

  private Verifications.Issued issue(
      Project project, Applicant applicant, Verification.Kind kind, Verification.Errand errand) {
    return verifications.issue(
        project, applicant, kind, errand, project.enrolment().verificationLifetime());
  }

  private void begin(Project project, UserId userId) {
    if (project.enrolment().verificationMethod() != EnrolmentSettings.Method.EMAIL) {
      throw new Refusal(
          Fault.FORBIDDEN,
          "This project does not verify people by email. Start verification in the application.");
    }
    mailer.requireService();
    admission.requireDomain(project, userId);
    verifications.takeTurn(project, userId);
  }

  /** The letter is written, and its code issued, only for a user who may enrol. */
  private void post(Project project, UserId userId, Supplier<Letter> letter) {
    if (admission.objection(project, userId).isEmpty()) {
      mailer.send(project.id(), letter.get(), project.enrolment().verificationLifetime());
    }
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
        "open this link, on that device if you can, and then go back to the app.");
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
        .formatted(project.name(), applicant.deviceName(), Wording.of(clock.instant()));
  }

  private static String closing(Project project, String thing) {
    return "The %s works once, for %s. Give it to nobody: it opens your account. If this was not you, ignore this mail."
        .formatted(thing, Wording.of(project.enrolment().verificationLifetime()));
  }
}
