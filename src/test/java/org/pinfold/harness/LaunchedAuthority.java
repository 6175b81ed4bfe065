package org.pinfold.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.harness.Installation.unchecked;

import com.icegreen.greenmail.util.GreenMail;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinfold.launcher.Home;

/** One of the two authorities of a {@link Launched#distributed} launcher, until that restarts. */
public final class LaunchedAuthority implements LocalServer {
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

  @Override
  public Home home() {
    return home;
  }

  @Override
  public URI baseUrl() {
    return baseUrl;
  }

  @Override
  public GreenMail mail() {
    return launcher.mail();
  }

  private void signal(String name) {
    Shell.run(home.run(), Map.of(), "kill -s " + name + " " + process.pid());
  }
}
