package org.pinfold.platform.mail;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.input.WebAddress;
import org.pinfold.platform.outbox.Outbox;

/** Sends mail with the current transaction: if that rolls back, nothing goes out. */
@Stateless
public class Mailer {
  /** No handler takes this kind, so these mails wait in the outbox to be read. */
  private static final String LOCAL = "local-mail";

  @Inject ServerSettings settings;
  @Inject SmtpSender smtp;
  @Inject Outbox outbox;

  public boolean canSend() {
    return smtp.hasServer() || usesLocalMailbox();
  }

  /** Anyone who can reach the mailbox can enrol as anyone, so a public server never has one. */
  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public boolean usesLocalMailbox() {
    return !smtp.hasServer()
        && settings.demo()
        && WebAddress.isLoopback(settings.baseUrl().getHost());
  }

  public void requireService() {
    if (!canSend()) {
      throw new Refusal(
          ErrorCode.MAIL_NOT_CONFIGURED,
          "This server cannot send mail. Ask its operator to set PINFOLD_SMTP_URL.");
    }
  }

  public void send(String projectId, Email email, Duration timeToLive) {
    requireService();
    outbox.enqueue(
        smtp.hasServer() ? SmtpSender.KIND : LOCAL,
        projectId + "/" + email.to(),
        email.toJson(),
        timeToLive);
  }

  /** Drops the project's mails to that address that have not gone out. */
  public void cancel(String projectId, String to) {
    outbox.cancel(projectId + "/" + to);
  }

  public boolean isDelayed(String projectId, String to) {
    return outbox.isDelayed(projectId + "/" + to);
  }

  /** The newest mails in the local mailbox. */
  public List<Email> localMailbox() {
    return outbox.waiting(LOCAL, 20).stream().map(Email::of).toList();
  }
}
