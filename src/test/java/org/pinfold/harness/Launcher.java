package org.pinfold.harness;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.pinfold.harness.Installation.unchecked;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pinfold.launcher.Checkout;
import org.pinfold.launcher.Home;

/** One run of {@code ./pinfold up}, and the file with its output. */
record Launcher(Process process, Path file) {
  /** Returns at once. Of Pinfold's settings the launcher gets only these, and the home. */
  static Launcher up(
      Checkout checkout, Home home, List<String> options, Map<String, String> settings) {
    Path output = unchecked(() -> Files.createTempFile(home.logs(), "up", ".log"));
    ProcessBuilder command =
        new ProcessBuilder(checkout.root().resolve("pinfold").toString(), "up", "--no-build")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    command.command().addAll(options);
    command.environment().keySet().removeIf(name -> name.startsWith("PINFOLD_"));
    command.environment().put("PINFOLD_HOME", home.root().toString());
    command.environment().putAll(settings);
    return new Launcher(unchecked(command::start), output);
  }

  String output() {
    return unchecked(() -> Files.readString(file));
  }

  /** Waits until Pinfold is ready or the launcher has given up, and tells which. */
  boolean becomesReady() {
    await()
        .atMost(5, MINUTES)
        .until(() -> !process.isAlive() || output().contains("Pinfold is ready"));
    return process.isAlive();
  }

  void awaitReady() {
    assertThat(becomesReady()).withFailMessage(this::output).isTrue();
  }

  /** Sends SIGTERM, and returns the exit status. */
  int stop() {
    process.destroy();
    return awaitExit();
  }

  int awaitExit() {
    return process.onExit().orTimeout(1, MINUTES).join().exitValue();
  }
}
