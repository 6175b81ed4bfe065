package org.pinfold.harness;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.awaitility.Awaitility;
import org.pinfold.launcher.Checkout;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Postgres;

/** What every kind of test server has: an empty home under target/it, a database and a mailbox. */
abstract class Installation implements LocalServer, AutoCloseable {
  static final Checkout CHECKOUT = new Checkout(Path.of("").toAbsolutePath());

  /** A short-lived JVM starts faster with the quick compiler alone. */
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms512m -Xmx512m";

  static {
    // The usual ten seconds are too few on a busy machine, and a wait that succeeds costs no more.
    Awaitility.setDefaultTimeout(Duration.ofMinutes(1));
  }

  final Home home;
  final Postgres postgres;
  private final URI baseUrl;
  private final GreenMail mail;

  Installation(String name, URI baseUrl, int smtpPort) {
    Path directory = CHECKOUT.root().resolve("target/it").resolve(name);
    FileUtils.deleteQuietly(directory.toFile());
    this.home = Home.at(directory);
    this.postgres = new Postgres(CHECKOUT, home);
    this.baseUrl = baseUrl;
    this.mail = startMail(smtpPort);
  }

  Installation(String name, String contextPath) {
    this(name, URI.create("http://localhost:" + Ports.free() + contextPath), 0);
  }

  static GreenMail startMail(int port) {
    ServerSetup smtp = new ServerSetup(port, Ports.LOOPBACK, ServerSetup.PROTOCOL_SMTP);
    smtp.setServerStartupTimeout(30_000);
    GreenMail mail = new GreenMail(smtp);
    mail.start();
    return mail;
  }

  static <T> T unchecked(Callable<T> step) {
    try {
      return step.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** Starts a new installation, and leaves nothing running if that fails. */
  static <T extends Installation> T started(T installation) {
    try {
      installation.boot();
      return installation;
    } catch (Exception | Error e) {
      installation.close();
      throw new IllegalStateException(e.getMessage() + " Logs: " + installation.home.logs(), e);
    }
  }

  abstract void boot() throws Exception;

  /** Stops the processes, and keeps the home. */
  abstract void halt() throws Exception;

  @Override
  public void close() {
    try {
      halt();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    } finally {
      mail.stop();
    }
  }

  String smtpUrl() {
    return "smtp://%s:%d".formatted(Ports.LOOPBACK, mail.getSmtp().getPort());
  }

  @Override
  public URI baseUrl() {
    return baseUrl;
  }

  @Override
  public Home home() {
    return home;
  }

  @Override
  public GreenMail mail() {
    return mail;
  }
}
