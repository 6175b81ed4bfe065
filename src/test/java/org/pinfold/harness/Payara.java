package org.pinfold.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.pinfold.launcher.Children;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Program;
import org.pinfold.launcher.Secret;
import org.pinfold.launcher.ServerLog;

/** The same WAR on Payara Micro, with a database of its own. See {@link OwnServer}. */
public final class Payara extends Installation {
  private final Children children = new Children();
  private final TestDatabase testDatabase = new TestDatabase(postgres, Ports.free());

  private final Map<String, String> settings;

  private Payara(String name, String contextPath, Map<String, String> settings) {
    super(name, contextPath);
    this.settings = settings;
  }

  /** Deploys at the root for {@code ""} or {@code "/"}, else under a path such as {@code "/id"}. */
  public static Payara start(String contextPath) {
    return started(
        new Payara(
            "payara",
            contextPath.replaceAll("/$", ""),
            Map.of("PINFOLD_METRICS_TOKEN", Cluster.METRICS_TOKEN, "PINFOLD_DEMO", "true")));
  }

  /** At the root with these settings, and nothing else turned on. */
  public static Payara plain(Map<String, String> settings) {
    return started(new Payara("plain payara", "", settings));
  }

  /** Stops PostgreSQL, runs the steps, and starts it again. */
  public void withoutDatabase(Runnable steps) {
    testDatabase.stopDuring(steps);
  }

  @Override
  void boot() throws Exception {
    Program program = new Program("Payara", home, home.run().resolve("payara"), "TERM", log());
    ProcessBuilder command =
        new ProcessBuilder(
            StockServers.payaraCommand(program.directory(), CHECKOUT.war(), baseUrl()));
    Map<String, String> variables = command.environment();
    variables.keySet().removeIf(name -> name.startsWith("PINFOLD_"));
    variables.putAll(testDatabase.start());
    variables.putAll(home.setting(Secret.MASTER_KEY));
    variables.putAll(home.setting(Secret.ADMIN_TOKEN));
    variables.put("PINFOLD_BASE_URL", baseUrl().toString());
    variables.put("PINFOLD_SMTP_URL", smtpUrl());
    variables.putAll(settings);
    children.start(program, command).await(this::isDeployed);
  }

  @Override
  void halt() {
    children.close();
    testDatabase.close();
  }

  private boolean isDeployed() throws IOException {
    String log = new String(Files.readAllBytes(log()), UTF_8);
    if (!log.contains(" ready in ")) {
      return false;
    }
    if (!log.contains("was successfully deployed")) {
      throw new ServerLog(log()).failure();
    }
    return true;
  }
}
