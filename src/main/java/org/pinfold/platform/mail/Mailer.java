package org.pinfold.platform.mail;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Settings;
import org.pinfold.platform.WebAddress;
import org.pinfold.platform.outbox.Outbox;

/** Sends mail with the current transaction: if that rolls back, nothing goes out. */
@Stateless
public class Mailer {
  /** No courier takes this kind, so these letters wait in the outbox to be read. */
  private static final String LOCAL = "local-mail";

  @Inject Settings settings;
  @Inject Postman postman;
  @Inject Outbox outbox;

  public boolean canSend() {
    return postman.hasServer() || usesLocalMailbox();
  }

  /** Anyone who can reach the mailbox can enrol as anyone, so a public server never has one. */
  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public boolean usesLocalMailbox() {
    return !postman.hasServer()
        && settings.demo()
        && WebAddress.isLoopback(settings.baseUrl().getHost());
  }

  public void requireService() {
    if (!canSend()) {
      throw new Refusal(
          Fault.MAIL_NOT_CONFIGURED,
          "This server cannot send mail. Ask its operator to set PINFOLD_SMTP_URL.");
    }
  }

  public void send(String projectId, Letter letter, Duration worthSending) {
    requireService();
    outbox.post(
        postman.hasServer() ? Postman.KIND : LOCAL,
        projectId + "/" + letter.to(),
        letter.toJson(),
        worthSending);
  }

  /** Drops the project's letters to that address that have not gone out. */
  public void withdraw(String projectId, String to) {
    outbox.withdraw(projectId + "/" + to);
  }

  public boolean isDelayed(String projectId, String to) {
    return outbox.isDelayed(projectId + "/" + to);
  }

  /** The newest letters in the local mailbox. */
  public List<Letter> localMailbox() {
    return outbox.waiting(LOCAL, 20).stream().map(Letter::of).toList();
  }
}
