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
import org.pinfold.platform.config.StartupFailure;
import org.pinfold.platform.input.WebAddress;

/**
 * The mail server that {@code PINFOLD_SMTP_URL} names. {@code smtps} is TLS from the first byte.
 * {@code smtp} insists on STARTTLS, except on loopback and with {@code ?tls=none}.
 */
final class SmtpServer {
  /** Far below the minutes of RFC 5321 §4.5.3.2, which are for relays: here a person waits. */
  private static final String TIMEOUT_MILLIS = "15000";

  private static final String ALLOW_UTF8 = "mail.mime.allowutf8";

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

  /** RFC 5321 §4.1.3: in a greeting or after an @, an IP address is written as a literal. */
  static String domainOf(URI url) {
    String host = url.getHost();
    if (host.startsWith("[")) {
      return "[IPv6:" + host.substring(1);
    }
    return host.matches("[0-9.]+") ? "[" + host + "]" : host;
  }

  /** A session for mail to that address. Only a local part beyond ASCII needs SMTPUTF8. */
  Session session(String recipient, String ownDomain) {
    Properties all = new Properties();
    all.putAll(properties);
    all.put("mail.smtp.localhost", ownDomain);
    // The Message-ID is made from this, or else from the name of this machine.
    all.put("mail.from", "pinfold@" + ownDomain);
    all.put(ALLOW_UTF8, Boolean.toString(!US_ASCII.newEncoder().canEncode(recipient)));
    return Session.getInstance(all);
  }

  void send(MimeMessage message) throws MessagingException {
    message.saveChanges();
    Session session = message.getSession();
    try (Transport transport = session.getTransport("smtp")) {
      transport.connect(user, password);
      // RFC 6531 §3.2. Angus Mail would send it anyway, and a server that drops the eighth bit
      // would deliver the link to some other mailbox.
      if (Boolean.parseBoolean(session.getProperty(ALLOW_UTF8)) && !offersUtf8(transport)) {
        throw new MessagingException("The address needs SMTPUTF8, which the mail server lacks");
      }
      transport.sendMessage(message, message.getAllRecipients());
    }
  }

  /** Jakarta Mail has no call for this. Angus Mail has, in a class that the WAR cannot name. */
  private static boolean offersUtf8(Transport transport) throws MessagingException {
    try {
      return Boolean.TRUE.equals(
          transport
              .getClass()
              .getMethod("supportsExtension", String.class)
              .invoke(transport, "SMTPUTF8"));
    } catch (ReflectiveOperationException e) {
      throw new MessagingException("The mail library cannot tell whether SMTPUTF8 is offered", e);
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
