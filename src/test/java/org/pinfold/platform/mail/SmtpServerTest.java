package org.pinfold.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinfold.platform.config.StartupFailure;

class SmtpServerTest {
  private final GreenMail mail =
      new GreenMail(
          new ServerSetup[] {
            ServerSetupTest.SMTP.dynamicPort(), ServerSetupTest.SMTPS.dynamicPort()
          });

  @BeforeEach
  void start() {
    mail.start();
    mail.setUser("sender@example.com", "sender@example.com", "p+ss:w/rd");
  }

  @AfterEach
  void stop() {
    mail.stop();
  }

  @Test
  void itSignsInWithTheUrlsCredentials() throws MessagingException {
    String host = "@127.0.0.1:" + mail.getSmtp().getPort();
    assertThatThrownBy(() -> send("smtp://sender%40example.com:wrong" + host))
        .isInstanceOf(AuthenticationFailedException.class);
    send("smtp://sender%40example.com:p+ss%3Aw%2Frd" + host);
    assertThat(mail.getReceivedMessages()).hasSize(1);
  }

  @Test
  void itSendsNothingToAServerThatLacksStartTls() {
    assertThatThrownBy(() -> send("smtp://127.0.0.1:" + mail.getSmtp().getPort() + "?tls=starttls"))
        .hasMessageContaining("STARTTLS is required");
  }

  @Test
  void itSendsNothingToAServerWhoseCertificateItCannotTrust() {
    assertThatThrownBy(() -> send("smtps://127.0.0.1:" + mail.getSmtps().getPort()))
        .hasCauseInstanceOf(javax.net.ssl.SSLHandshakeException.class);
  }

  @Test
  void itSendsOverTlsAndStartTlsToACertificateForThatHostAlone(@TempDir Path folder)
      throws Exception {
    SSLContext usual = SSLContext.getDefault();
    try (TlsFront tls = new TlsFront(folder, mail.getSmtp().getPort())) {
      SSLContext.setDefault(tls.context());
      send("smtps://localhost:" + tls.listen(false));
      send("smtp://localhost:" + tls.listen(true) + "?tls=starttls");
      assertThat(mail.getReceivedMessages()).hasSize(2);
      assertThatThrownBy(() -> send("smtps://127.0.0.1:" + tls.listen(false)))
          .isInstanceOf(MessagingException.class);
    } finally {
      SSLContext.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "https://login.example.com:8443/x, login.example.com",
    "http://127.0.0.1:8080, [127.0.0.1]",
    "http://[::1]:8080, [IPv6:::1]"
  })
  void itGreetsWithADomainOrAnAddressLiteral(URI baseUrl, String domain) throws Exception {
    try (RefusingServer server = new RefusingServer()) {
      assertThatThrownBy(() -> send(server.url(), "to@example.com", SmtpServer.domainOf(baseUrl)))
          .isInstanceOf(SendFailedException.class);

      assertThat(server.commands())
          .startsWith("EHLO " + domain, "MAIL FROM:<pinfold@" + domain + ">");
    }
  }

  @Test
  void addressBeyondAsciiIsNotEvenNamedToAServerWithoutSmtpUtf8() throws Exception {
    try (RefusingServer server = new RefusingServer()) {
      assertThatThrownBy(() -> send(server.url(), "büro@example.com", "localhost"))
          .hasMessageContaining("SMTPUTF8");

      assertThat(server.commands()).containsExactly("EHLO localhost", "QUIT");
    }
  }

  @Test
  void refusalIsLoggedInTheServersWordsWithoutTheAddress() throws IOException {
    try (RefusingServer server = new RefusingServer()) {
      MessagingException failure =
          catchThrowableOfType(MessagingException.class, () -> send(server.url()));

      assertThat(SmtpSender.reason(failure, "to@example.com"))
          .contains("554 5.7.1 <recipient>: Relay access denied")
          .doesNotContain("@", "\n");
    }
  }

  @Test
  void beyondLoopbackStartTlsIsTheDefault() {
    assertThat(
            new SmtpServer("smtp://mail.example.com")
                .session("a@example.com", "localhost")
                .getProperties())
        .containsEntry("mail.smtp.starttls.required", "true")
        .containsEntry("mail.smtp.port", "587");
  }

  @Test
  void aWrongUrlIsRefusedWithoutRepeatingItsPassword() {
    assertThatThrownBy(() -> new SmtpServer("imap://user:hidden@mail.example.com"))
        .isInstanceOf(StartupFailure.class)
        .hasMessageNotContaining("hidden");
  }

  private static void send(String url) throws MessagingException {
    send(url, "to@example.com", "localhost");
  }

  private static void send(String url, String to, String ownDomain) throws MessagingException {
    SmtpServer server = new SmtpServer(url);
    MimeMessage message = new MimeMessage(server.session(to, ownDomain));
    message.setRecipients(Message.RecipientType.TO, to);
    message.setText("Text");
    server.send(message);
  }
}
