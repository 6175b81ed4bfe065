package org.pinfold.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Secret;

/** One node of a {@link Cluster}: {@code ./pinfold up} on a database that is not its own. */
public final class Node {
  private final Home home;
  private final int port = Ports.free();
  private Launcher launcher;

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
    launcher.process().descendants().forEach(ProcessHandle::destroyForcibly);
    launcher.awaitExit();
  }

  void launch(Map<String, String> settings) {
    Map<String, String> variables = new HashMap<>(settings);
    variables.put("PINFOLD_PORT", Integer.toString(port));
    variables.put("PINFOLD_MASTER_KEY_FILE", home.fileOf(Secret.MASTER_KEY).toString());
    variables.put("PINFOLD_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -Xmx384m");
    launcher = Launcher.up(Installation.CHECKOUT, home, List.of(), variables);
  }

  void awaitReady() {
    launcher.awaitReady();
  }

  void stop() {
    if (launcher != null) {
      launcher.stop();
    }
  }
}
