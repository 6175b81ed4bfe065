package org.pinfold.platform.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.StartupFailure;
import org.pinfold.platform.WebAddress;

/**
 * The mail server that {@code PINFOLD_SMTP_URL} names. {@code smtps} is TLS from the first byte.
 * {@code smtp} insists on STARTTLS, except on loopback and with {@code ?tls=none}.
 */
final class SmtpServer {
  private static final String TIMEOUT_MILLIS = "15000";

  private final Properties properties = new Properties();
  private final @Nullable String user;
  private final @Nullable String password;

  SmtpServer(String text) {
    URI url =
        WebAddress.parse(text)
            .filter(
                uri -> Set.of("smtp", "smtps").contains(uri.getScheme()) && uri.getHost() != null)
            .filter(
                uri ->
                    uri.getQuery() == null
                        || Set.of("tls=none", "tls=starttls").contains(uri.getQuery()))
            .orElseThrow(
                () ->
                    new StartupFailure(
                        "PINFOLD_SMTP_URL must look like smtp://user:password@host:587 or smtps://host, with special characters percent-encoded."));
    boolean implicitTls = url.getScheme().equals("smtps");
    boolean startTls =
        !implicitTls
            && (url.getQuery() == null
                ? !WebAddress.isLoopback(url.getHost())
                : url.getQuery().equals("tls=starttls"));
    String[] credentials =
        url.getRawUserInfo() == null ? new String[0] : url.getRawUserInfo().split(":", 2);
    user = credentials.length > 0 ? decode(credentials[0]) : null;
    password = credentials.length > 1 ? decode(credentials[1]) : null;

    set("host", url.getHost());
    set("port", url.getPort() >= 0 ? url.getPort() : implicitTls ? 465 : 587);
    set("auth", user != null);
    set("ssl.enable", implicitTls);
    set("starttls.enable", startTls);
    set("starttls.required", startTls);
    set("ssl.checkserveridentity", true);
    Stream.of("connectiontimeout", "timeout", "writetimeout")
        .forEach(name -> set(name, TIMEOUT_MILLIS));
  }

  /**
   * A session for mail to that address. RFC 6531: only a local part beyond ASCII needs SMTPUTF8.
   */
  Session session(String recipient, String ownHost) {
    Properties all = new Properties();
    all.putAll(properties);
    all.put("mail.smtp.localhost", ownHost);
    all.put("mail.from", "pinfold@" + ownHost);
    all.put("mail.mime.allowutf8", Boolean.toString(!US_ASCII.newEncoder().canEncode(recipient)));
    return Session.getInstance(all);
  }

  void send(MimeMessage message) throws MessagingException {
    message.saveChanges();
    try (Transport transport = message.getSession().getTransport("smtp")) {
      transport.connect(user, password);
      transport.sendMessage(message, message.getAllRecipients());
    }
  }

  private void set(String name, Object value) {
    properties.put("mail.smtp." + name, value.toString());
  }

  /** In a URL's user information, unlike in a form, + is itself. */
  private static String decode(String part) {
    return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }
}
