package org.pinfold.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  private Payara(String contextPath) {
    super("payara", contextPath);
  }

  /** Deploys at the root for {@code ""} or {@code "/"}, else under a path such as {@code "/id"}. */
  public static Payara start(String contextPath) {
    return started(new Payara(("/" + contextPath).replaceAll("^/+", "/").replaceAll("/$", "")));
  }

  /** Stops PostgreSQL, runs the steps, and starts it again. */
  public void withoutDatabase(Runnable steps) {
    testDatabase.stopDuring(steps);
  }

  @Override
  void boot() throws Exception {
    Program program = new Program("Payara", home, home.run().resolve("payara"), "TERM", log());
    ProcessBuilder command = new ProcessBuilder(commandLine(program.directory()));
    Map<String, String> variables = command.environment();
    variables.putAll(testDatabase.start());
    variables.putAll(home.setting(Secret.MASTER_KEY));
    variables.putAll(home.setting(Secret.ADMIN_TOKEN));
    variables.put("PINFOLD_BASE_URL", baseUrl().toString());
    variables.put("PINFOLD_SMTP_URL", smtpUrl());
    variables.put("PINFOLD_METRICS_TOKEN", Cluster.METRICS_TOKEN);
    variables.put("PINFOLD_DEMO", "true");
    children.start(program, command).await(this::isDeployed);
  }

  @Override
  void halt() {
    children.close();
    testDatabase.close();
  }

  private List<String> commandLine(Path directory) throws IOException {
    Path preboot = home.run().resolve("preboot.txt");
    Files.writeString(
        preboot,
        "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address="
            + Ports.LOOPBACK);
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(QUICK_JVM.split(" ")));
    words.addAll(List.of("-jar", CHECKOUT.root().resolve("target/payara-micro.jar").toString()));
    words.addAll(List.of("--nohazelcast", "--disablephonehome"));
    words.addAll(List.of("--rootdir", directory.toString()));
    words.addAll(List.of("--prebootcommandfile", preboot.toString()));
    words.addAll(List.of("--port", Integer.toString(baseUrl().getPort())));
    words.addAll(List.of("--deploy", CHECKOUT.war().toString()));
    words.addAll(
        List.of("--contextroot", baseUrl().getPath().isEmpty() ? "/" : baseUrl().getPath()));
    return words;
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
