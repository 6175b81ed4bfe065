package org.pinfold.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pinfold.launcher.Checkout;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Secret;

/** The real {@code ./pinfold up}, on a home with a space in its path. See {@link OwnServer}. */
public final class Launched extends Installation {
  private Checkout checkout = CHECKOUT;
  private Map<String, String> settings = Map.of();
  private List<String> options = List.of();
  private Launcher running;
  private List<ProcessHandle> servers = List.of();

  private Launched(String contextPath) {
    super("launched home", contextPath);
  }

  public static Launched start() {
    return start("");
  }

  /** Starts with a base URL that ends in a path such as {@code "/id"}. */
  public static Launched start(String contextPath) {
    return started(new Launched(contextPath));
  }

  public static Launched start(Map<String, String> settings) {
    return from(CHECKOUT, settings);
  }

  /** Starts another copy's launcher, such as the unpacked archive's. */
  public static Launched from(Checkout checkout, Map<String, String> settings) {
    Launched launched = new Launched("");
    launched.checkout = checkout;
    launched.settings = settings;
    return started(launched);
  }

  /** Starts without the demo, on a database that {@code load} has filled. */
  public static Launched restored(String masterKey, Consumer<Server> load) {
    Launched launched = new Launched("");
    launched.settings = Map.of("PINFOLD_MASTER_KEY", masterKey, "PINFOLD_DEMO", "false");
    try (TestDatabase database = new TestDatabase(launched.postgres, Ports.free())) {
      database.start();
      load.accept(launched);
    }
    return started(launched);
  }

  /**
   * Starts with two authorities and these settings. Three servers run, so their heaps are small.
   */
  public static Launched distributed(Map<String, String> settings) {
    Launched launched = new Launched("");
    launched.options = List.of("--distributed");
    launched.settings = new HashMap<>(settings);
    launched.settings.put("PINFOLD_JAVA_OPTIONS", QUICK_JVM.replace("512m", "384m"));
    return started(launched);
  }

  /** Not yet started: with the JVM options of {@code up} and these, and a database so prepared. */
  public static Launched forMeasuring(String javaOptions, String asSuperuser)
      throws IOException, InterruptedException {
    Launched launched = new Launched("");
    launched.settings = Map.of("PINFOLD_JAVA_OPTIONS", javaOptions);
    // `up` makes no master key for a database that is there already.
    launched.home.read(Secret.MASTER_KEY);
    launched.postgres.administer(asSuperuser);
    return launched;
  }

  /** Restarts with these options of {@code up} in place of the earlier ones. */
  public void restartWith(String... others) {
    options = List.of(others);
    restart();
  }

  /** Restarts with these settings in place of the earlier ones. */
  public void restartWith(Map<String, String> others) {
    settings = others;
    restart();
  }

  /** Stops the launcher if it runs, and starts it again on the same home and port. */
  public void restart() {
    stop();
    boot();
  }

  /** Sends SIGTERM, and waits for the launcher to end. */
  public void stop() {
    if (running != null) {
      running.stop();
    }
  }

  /** Sends SIGKILL to the launcher alone, which leaves its servers running. */
  public void kill() {
    running.process().destroyForcibly().onExit().join();
  }

  /**
   * Runs another {@code up} on this home with changed settings, and returns what it refused with.
   */
  public String refusalOf(Map<String, String> changes) {
    Launcher run = up(changes);
    boolean ready = run.becomesReady();
    int status = run.stop();
    assertThat(ready).as("started in spite of %s", changes.keySet()).isFalse();
    assertThat(status).as("exit status").isEqualTo(1);
    return run.output();
  }

  /** What the latest successful start has printed. */
  public String output() {
    return running.output();
  }

  /** The processes below the launcher when it last became ready. */
  public List<ProcessHandle> servers() {
    return servers;
  }

  @Override
  void boot() {
    running = up(Map.of());
    running.awaitReady();
    servers = running.process().descendants().toList();
  }

  @Override
  void halt() {
    stop();
    // Only a test that failed between kill() and restart() leaves any.
    servers.forEach(ProcessHandle::destroyForcibly);
  }

  private Launcher up(Map<String, String> changes) {
    Map<String, String> variables = new HashMap<>();
    variables.put("PINFOLD_PORT", Integer.toString(baseUrl().getPort()));
    variables.put("PINFOLD_SMTP_URL", smtpUrl());
    variables.put("PINFOLD_JAVA_OPTIONS", QUICK_JVM);
    if (!baseUrl().getPath().isEmpty()) {
      variables.put("PINFOLD_BASE_URL", baseUrl().toString());
    }
    variables.putAll(settings);
    variables.putAll(changes);
    return Launcher.up(checkout, home, options, variables);
  }
}
