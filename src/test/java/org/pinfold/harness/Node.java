package org.pinfold.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Secret;

/** One node of a {@link Cluster}: {@code ./pinfold up} on a database that is not its own. */
public final class Node {
  private final Home home;
  private final int port = Ports.free();
  private Process launcher;

  Node(Path home) {
    this.home = Home.at(home);
  }

  /** Reaches this node without the balancer. */
  public String url() {
    return "http://%s:%d".formatted(Ports.LOOPBACK, port);
  }

  public String log() {
    return Installation.unchecked(() -> Files.readString(home.serverLog()));
  }

  /** Replaces the content of this node's {@code PINFOLD_MASTER_KEY_FILE}. */
  public void holdMasterKeys(String... keys) {
    Installation.unchecked(() -> Files.write(home.fileOf(Secret.MASTER_KEY), List.of(keys)));
  }

  /** Sends SIGKILL to the application server. */
  public void kill() {
    launcher.descendants().forEach(ProcessHandle::destroyForcibly);
    launcher.onExit().orTimeout(1, TimeUnit.MINUTES).join();
  }

  void launch(Map<String, String> settings) {
    ProcessBuilder command =
        new ProcessBuilder(
                Installation.CHECKOUT.root().resolve("pinfold").toString(), "up", "--no-build")
            .redirectErrorStream(true)
            .redirectOutput(output().toFile());
    Map<String, String> variables = command.environment();
    variables.keySet().removeIf(name -> name.startsWith("PINFOLD_"));
    variables.putAll(settings);
    variables.put("PINFOLD_HOME", home.logs().getParent().toString());
    variables.put("PINFOLD_PORT", Integer.toString(port));
    variables.put("PINFOLD_MASTER_KEY_FILE", home.fileOf(Secret.MASTER_KEY).toString());
    variables.put("PINFOLD_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -Xmx384m");
    launcher = Installation.unchecked(command::start);
  }

  void awaitReady() {
    await()
        .atMost(5, TimeUnit.MINUTES)
        .until(() -> !launcher.isAlive() || said().contains("Pinfold is ready"));
    assertThat(launcher.isAlive()).withFailMessage(this::said).isTrue();
  }

  void stop() {
    if (launcher != null) {
      launcher.destroy();
      launcher.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    }
  }

  private String said() {
    return Installation.unchecked(() -> Files.readString(output()));
  }

  private Path output() {
    return home.logs().resolve("up.log");
  }
}
