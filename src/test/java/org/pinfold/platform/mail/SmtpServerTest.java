package org.pinfold.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pinfold.platform.StartupFailure;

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
    SmtpServer server = new SmtpServer(url);
    MimeMessage message = new MimeMessage(server.session("to@example.com", "localhost"));
    message.setRecipients(Message.RecipientType.TO, "to@example.com");
    message.setText("Text");
    server.send(message);
  }
}
