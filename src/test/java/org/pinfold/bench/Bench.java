package org.pinfold.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.Keycloak;
import org.pinfold.harness.Launched;
import org.pinfold.mpin.Curve;
import picocli.CommandLine;

/** {@code ./pinfold bench}: whole sign-ins on a fresh {@code up}. See docs/performance.md. */
public final class Bench {
  /** Seconds, for a server that is warm but meets another curve or more devices. */
  private static final int LATER_WARM_UP = 30;

  /** Runs when the JVM ends, and so on Ctrl-C too. */
  private final Deque<Runnable> cleanUp = new ConcurrentLinkedDeque<>();

  private final List<String> findings = new ArrayList<>();
  private final Options options;
  private Launched pinfold;
  private Meter meter;
  private Meter.Reading rival;

  private Bench(Options options) {
    this.options = options;
  }

  public static void main(String[] arguments) {
    // The mail server that takes the enrolment notices would write into the report.
    Logger.getLogger("").setLevel(Level.WARNING);
    Options options = new Options();
    CommandLine command =
        new CommandLine(options)
            .setCommandName("./pinfold bench")
            .setCaseInsensitiveEnumValuesAllowed(true);
    try {
      command.parseArgs(arguments);
      options.check();
    } catch (CommandLine.ParameterException | IllegalArgumentException e) {
      exit(2, e.getMessage() + "\nSee ./pinfold bench --help.");
    }
    if (options.help) {
      command.usage(System.out);
      return;
    }
    if (!Files.exists(Path.of("/proc/self/stat"))) {
      exit(1, "The benchmark reads CPU time and memory from /proc, and so needs Linux.");
    }
    try {
      new Bench(options).run();
    } catch (Exception | AssertionError e) {
      exit(
          1,
          "\nThe benchmark failed: " + e.getMessage() + "\nThe servers' logs are under target/it.");
    }
    System.exit(0);
  }

  private static void exit(int status, String complaint) {
    System.err.println(complaint);
    System.exit(status);
  }

  private void run() throws Exception {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp.forEach(Runnable::run)));
    startPinfold();
    if (options.against != null) {
      measureKeycloak();
    }
    TestProject project = TestProject.custom(pinfold);
    Application backEnd =
        new Application(project.url, project.client.id(), project.client.secret());
    List<Curve> curves = options.curves.stream().distinct().toList();
    List<DeviceUsers> crowds = new ArrayList<>();
    for (Curve curve : curves) {
      DeviceUsers crowd = new DeviceUsers(project, backEnd, curve);
      crowd.growTo(Options.BASE_DEVICES / curves.size());
      crowds.add(crowd);
    }
    DeviceUsers first = crowds.get(0);

    Meter.printHeading();
    Meter.Reading peak = measurePeak(curves.get(0), first, options.warmUp);
    // More clients than the rate needs, so that one who is due never waits for the driver.
    double rate = options.rate > 0 ? options.rate : peak.perSecond() / 2;
    meter.measure(
        "%s at a fixed rate".formatted(curves.get(0)),
        new Load(first, 4 * options.clients, rate, options.seconds));
    for (int i = 1; i < curves.size(); i++) {
      measurePeak(curves.get(i), crowds.get(i), Math.min(options.warmUp, LATER_WARM_UP));
    }
    if (options.soak > 0) {
      soak(first);
    }
    if (options.devices > Options.BASE_DEVICES) {
      measureGrown(first);
    }
    Visits.printSearches(project, first);
    find(
        "The first visit to the sign-in page loads %.1f KB.",
        Visits.firstVisitBytes(backEnd) / 1000.0);
    System.out.println();
    findings.forEach(System.out::println);
  }

  private void startPinfold() throws Exception {
    System.out.printf(
        "Starting PostgreSQL and Pinfold, on %d cores and Java %s...%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version());
    pinfold =
        Launched.forMeasuring(
            System.getenv().getOrDefault("PINFOLD_JAVA_OPTIONS", ""), Statements.SET_UP);
    for (Path data : List.of(pinfold.home().database(), pinfold.home().run())) {
      cleanUp.push(() -> FileUtils.deleteQuietly(data.toFile()));
    }
    cleanUp.push(pinfold::close);
    pinfold.restart();
    meter =
        new Meter(Usage.of("jboss-modules.jar"), Usage.of("--fsync=on"), new Statements(pinfold));
  }

  /** First, while Pinfold has no data that would keep it or the database busy. */
  private void measureKeycloak() throws Exception {
    System.out.println("Starting Keycloak...");
    try (Keycloak keycloak = new Keycloak()) {
      cleanUp.push(() -> FileUtils.deleteQuietly(keycloak.directory().toFile()));
      cleanUp.push(keycloak::close);
      keycloak.startBeside(pinfold, "");
      UserPool users = new PasswordUsers(keycloak);
      Meter other = new Meter(Usage.of("quarkus-run.jar"), meter.postgres(), meter.statements());
      Meter.printHeading();
      other.warmUp("Keycloak", users, options.clients, options.warmUp);
      rival = other.measure("Keycloak, password", fullLoad(users));
      find(
          "Keycloak hashed its passwords with %s",
          Sql.column(pinfold, "select credential_data from keycloak.credential").get(0));
    }
    find("One Argon2id hash with Keycloak's defaults takes %.0f ms.", Cryptography.passwordHash());
  }

  private Meter.Reading measurePeak(Curve curve, UserPool users, int warmUp) throws Exception {
    meter.warmUp(curve.name(), users, options.clients, warmUp);
    Meter.Reading peak = meter.measure("Pinfold, " + curve, fullLoad(users));
    if (options.sql) {
      meter.statements().dearest(peak.times().sorted().size()).forEach(System.out::println);
    }
    if (rival != null) {
      find(
          "%s: %.1f times Keycloak's sign-ins, in %d MB against %d MB.",
          curve, peak.perSecond() / rival.perSecond(), peak.megabytes(), rival.megabytes());
    }
    double check = Cryptography.check(curve);
    double signature = Cryptography.signature();
    find(
        "%s: the server's CPU is %.1f times one M-Pin check (%.2f ms) and one RS256 signature (%.2f ms).",
        curve, peak.serverMillis() / (check + signature), check, signature);
    return peak;
  }

  private void soak(UserPool users) throws Exception {
    double before = meter.server().liveMegabytes();
    for (int minute = 1; minute <= options.soak; minute++) {
      meter.measure("Soak, minute " + minute, new Load(users, options.clients, 0, 60));
    }
    find(
        "The live heap was %.1f MB before the soak, and %.1f MB after it.",
        before, meter.server().liveMegabytes());
  }

  private void measureGrown(DeviceUsers crowd) throws Exception {
    Meter.Reading before = meter.measure("10,000 devices", fullLoad(crowd));
    String name = String.format(Locale.ROOT, "%,d devices", options.devices);
    System.out.println("  growing to " + name + "...");
    crowd.growTo(options.devices);
    meter.warmUp("again", crowd, options.clients, Math.min(options.warmUp, LATER_WARM_UP));
    find(
        "%s: %.0f%% of the sign-ins with 10,000.",
        name, 100 * meter.measure(name, fullLoad(crowd)).perSecond() / before.perSecond());
  }

  private Load fullLoad(UserPool users) {
    return new Load(users, options.clients, 0, options.seconds);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void find(String format, Object... values) {
    findings.add(String.format(Locale.ROOT, format, values));
  }
}
