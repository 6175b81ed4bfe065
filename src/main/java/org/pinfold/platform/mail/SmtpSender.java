package org.pinfold.platform.mail;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.config.StartupFailure;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.outbox.OutboxHandler;
import org.pinfold.platform.page.Templates;

/** Turns a queued {@link Email} into a MIME message and hands it to the SMTP server. */
@ApplicationScoped
public class SmtpSender implements OutboxHandler {
  static final String KIND = "mail";

  @Inject ServerSettings settings;
  @Inject Templates templates;

  private @Nullable SmtpServer server;
  private String from;

  @PostConstruct
  void configure() {
    server =
        settings.environment().optionalSecret("PINFOLD_SMTP_URL").map(SmtpServer::new).orElse(null);
    Optional<String> given = settings.environment().optional("PINFOLD_MAIL_FROM");
    try {
      from =
          given.isPresent()
              ? new InternetAddress(given.get(), true).getAddress()
              : "no-reply@" + SmtpServer.domainOf(settings.baseUrl());
    } catch (AddressException e) {
      throw new StartupFailure("PINFOLD_MAIL_FROM must be an email address.");
    }
  }

  boolean hasServer() {
    return server != null;
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void deliver(Fields queued) throws IOException {
    if (server == null) {
      throw new IOException("PINFOLD_SMTP_URL is not set");
    }
    Email email = Email.of(queued);
    try {
      server.send(
          compose(server.session(email.to(), SmtpServer.domainOf(settings.baseUrl())), email));
    } catch (MessagingException e) {
      throw new IOException(reason(e, email.to()), e);
    }
  }

  /** For the log. Only {@code toString} has the server's reply, which may quote the address. */
  static String reason(MessagingException failure, String recipient) {
    return Pattern.compile(recipient, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
        .matcher(failure.toString())
        .replaceAll("recipient")
        .replaceAll("\\s+", " ");
  }

  private MimeMessage compose(Session session, Email email) throws MessagingException, IOException {
    MimeMessage message = new MimeMessage(session);
    message.setFrom(new InternetAddress(from, email.senderName(), "UTF-8"));
    InternetAddress recipient = new InternetAddress();
    recipient.setAddress(email.to());
    message.setRecipient(Message.RecipientType.TO, recipient);
    message.setSubject(email.subject(), "UTF-8");
    // RFC 3834 §5: keeps out-of-office replies away.
    message.setHeader("Auto-Submitted", "auto-generated");
    message.setContent(
        new MimeMultipart(
            "alternative",
            part(email.text(), "plain"),
            part(templates.render("mail", Map.of("mail", email)), "html")));
    return message;
  }

  private static MimeBodyPart part(String content, String subtype) throws MessagingException {
    MimeBodyPart part = new MimeBodyPart();
    part.setText(content, "UTF-8", subtype);
    return part;
  }
}
