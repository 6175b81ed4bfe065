package org.pinfold.launcher;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.wildfly.core.launcher.StandaloneCommandBuilder;

/** A stock WildFly with the project's configuration and WAR, set up afresh for each start. */
public final class WildFly {
  public static final String CONFIGURATION = "pinfold.xml";

  /** A sign-in runs through thousands of methods once each, so the compiler should start early. */
  private static final List<String> QUICK_TO_WARM =
      List.of("-XX:Tier4InvocationThreshold=2500", "-XX:Tier4CompileThreshold=8000");

  /**
   * Taking the heap's pages at the start keeps resident memory level as the old generation fills.
   */
  private static final List<String> HEAP =
      List.of(
          "-Xms256m",
          "-Xmx512m",
          "-XX:+UseSerialGC",
          "-XX:+AlwaysPreTouch",
          "-XX:+ExitOnOutOfMemoryError");

  private static final List<String> HUGE_PAGES =
      System.getProperty("os.name").equals("Linux")
          ? List.of("-XX:+UseTransparentHugePages")
          : List.of();

  private final Checkout checkout;
  private final Home home;
  private final Program program;

  public WildFly(Checkout checkout, Home home) {
    this.checkout = checkout;
    this.home = home;
    this.program =
        new Program(
            "WildFly",
            home,
            home.run().resolve("wildfly"),
            "TERM",
            home.logs().resolve("console.log"));
  }

  public Path distribution() throws IOException {
    return Distributions.wildFly(checkout);
  }

  /** Makes the server's base directory, which holds no lasting state, and returns it. */
  public Path prepare(String contextPath) throws IOException {
    Path base = program.directory();
    FileUtils.deleteDirectory(base.toFile());
    Path configuration = Files.createDirectories(base.resolve("configuration"));
    Files.copy(checkout.wildFlyConfiguration(), configuration.resolve(CONFIGURATION));
    Files.copy(
        checkout.wildFlyConfiguration().resolveSibling("logging.properties"),
        configuration.resolve("logging.properties"));
    Path deployments = Files.createDirectories(deployments());
    if (contextPath.isEmpty()) {
      Files.copy(checkout.war(), deployments.resolve("ROOT.war"));
    } else {
      // A file's name could not give a path of several segments.
      Path copy = Files.copy(checkout.war(), deployments.resolve("pinfold.war"));
      try (FileSystem war = FileSystems.newFileSystem(copy)) {
        Files.writeString(
            war.getPath("WEB-INF/jboss-web.xml"),
            "<jboss-web><context-root>%s</context-root></jboss-web>".formatted(contextPath));
      }
    }
    return base;
  }

  /** Whether the WAR is deployed by now. Throws the server's own reason if it never will be. */
  public boolean isDeployed() throws IOException {
    if (hasMarker(".failed")) {
      throw new ServerLog(home.serverLog()).failure();
    }
    return hasMarker(".deployed");
  }

  /** Returns at once; see {@link #isDeployed}. */
  Child launch(UpSettings settings, Map<String, String> variables, Children children)
      throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            StandaloneCommandBuilder.of(distribution())
                .setBaseDirectory(prepare(settings.contextPath()))
                .setLogDirectory(home.logs())
                .setServerReadOnlyConfiguration(CONFIGURATION)
                .setBindAddressHint(Ports.LOOPBACK)
                .addJavaOptions(HEAP)
                // Newer JDKs otherwise warn when blst loads.
                .addJavaOption("--enable-native-access=ALL-UNNAMED")
                .addJavaOptions(
                    "-Djboss.http.port=" + settings.port(), "-Dpinfold.console.level=OFF")
                .addJavaOptions(QUICK_TO_WARM)
                .addJavaOptions(HUGE_PAGES)
                .addJavaOptions(settings.javaOptions())
                .build());
    // glibc would give each core eight heaps, which keep what the compiler once needed.
    command.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
    command.environment().putAll(variables);
    return children.start(program, command);
  }

  void stopOrphan() throws IOException, InterruptedException {
    program.stopOrphan();
  }

  private boolean hasMarker(String suffix) throws IOException {
    try (Stream<Path> files = Files.list(deployments())) {
      return files.anyMatch(file -> file.toString().endsWith(suffix));
    }
  }

  private Path deployments() {
    return program.directory().resolve("deployments");
  }
}
