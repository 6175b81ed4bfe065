package org.pinfold.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.harness.Installation.unchecked;

import com.icegreen.greenmail.util.GreenMail;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Postgres;
import org.pinfold.launcher.Secret;

/** One of the two authorities of a {@link Launched#distributed} launcher, until that restarts. */
public final class LaunchedAuthority implements Server {
  private final Launched launcher;
  private final Home home;
  private final URI baseUrl;
  private final ProcessHandle process;

  public LaunchedAuthority(Launched launcher, int number) {
    Matcher line =
        Pattern.compile("Authority " + number + " is at (\\S+), with its home in (.+)")
            .matcher(launcher.output());
    assertThat(line.find()).as(launcher.output()).isTrue();
    this.launcher = launcher;
    this.baseUrl = URI.create(line.group(1));
    this.home = Home.at(Path.of(line.group(2)));
    long pid = Long.parseLong(unchecked(() -> Files.readString(home.run().resolve("WildFly.pid"))));
    this.process =
        launcher.servers().stream().filter(server -> server.pid() == pid).findFirst().orElseThrow();
  }

  /** Runs the steps while the authority takes connections and answers none. */
  public void hangDuring(Runnable steps) {
    signal("STOP");
    try {
      steps.run();
    } finally {
      signal("CONT");
    }
  }

  public void kill() {
    process.destroyForcibly();
    process.onExit().join();
  }

  public Home home() {
    return home;
  }

  @Override
  public URI baseUrl() {
    return baseUrl;
  }

  @Override
  public String adminToken() {
    return unchecked(() -> home.read(Secret.ADMIN_TOKEN));
  }

  @Override
  public Connection database() {
    return unchecked(
        () ->
            DriverManager.getConnection(
                new Postgres(Installation.CHECKOUT, home).url(),
                Postgres.NAME,
                home.read(Secret.DB_PASSWORD)));
  }

  @Override
  public GreenMail mail() {
    return launcher.mail();
  }

  @Override
  public Path log() {
    return home.serverLog();
  }

  private void signal(String name) {
    ProcessBuilder kill =
        new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + process.pid());
    assertThat(unchecked(() -> kill.start().waitFor())).isZero();
  }
}
