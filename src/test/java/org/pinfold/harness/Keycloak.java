package org.pinfold.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Postgres;
import org.pinfold.launcher.Secret;
import org.pinfold.platform.secret.Bearer;

/**
 * Keycloak in production mode on loopback, in a schema of its own in a test server's PostgreSQL.
 * Maven's profile {@code keycloak} fetches it.
 */
public final class Keycloak implements AutoCloseable {
  public static final String ADMIN = "admin";

  private final Peer peer = new Peer("keycloak");
  private final String password = Bearer.random().value();
  private Path bin;

  /** Starts as quickly as it can, for a test. */
  public void startBeside(Server pinfold) throws Exception {
    startBeside(pinfold, Installation.QUICK_JVM);
  }

  /** Starts with these options for the JVM, or with Keycloak's own if there are none. */
  public void startBeside(Server pinfold, String javaOptions) throws Exception {
    Installation installation = (Installation) pinfold;
    bin = unpack().resolve("bin");
    CommandResult.of(command(Installation.QUICK_JVM, "kc.sh build --db=postgres")).ok();
    emptySchema(pinfold);
    ProcessBuilder start = command(javaOptions, "exec kc.sh start --optimized");
    start
        .environment()
        .putAll(
            Map.ofEntries(
                Map.entry("KC_CACHE", "local"),
                Map.entry("KC_HTTP_ENABLED", "true"),
                Map.entry("KC_HTTP_HOST", Ports.LOOPBACK),
                Map.entry("KC_HTTP_PORT", Integer.toString(peer.port())),
                Map.entry("KC_HOSTNAME", url()),
                Map.entry("KC_DB_URL", installation.postgres.url() + "?currentSchema=keycloak"),
                Map.entry("KC_DB_SCHEMA", "keycloak"),
                Map.entry("KC_DB_USERNAME", Postgres.NAME),
                Map.entry("KC_DB_PASSWORD", installation.home.read(Secret.DB_PASSWORD)),
                Map.entry("KC_DB_POOL_MAX_SIZE", "40"),
                Map.entry("KC_BOOTSTRAP_ADMIN_USERNAME", ADMIN),
                Map.entry("KC_BOOTSTRAP_ADMIN_PASSWORD", password)));
    peer.start(start, "Listening on: " + url());
    administer("kcadm.sh config credentials --realm master --server " + url() + " --user " + ADMIN);
  }

  public String url() {
    return peer.url();
  }

  /** Where {@link #administer} runs. */
  public Path directory() {
    return peer.directory();
  }

  /** Runs a shell script in which {@code kcadm.sh} is signed in, and returns its output. */
  public String administer(String script) throws IOException, InterruptedException {
    ProcessBuilder command = command(Installation.QUICK_JVM, script);
    command.environment().put("KC_CLI_PASSWORD", password);
    // kcadm.sh keeps its session in the home directory.
    command.environment().put("KC_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=.");
    return CommandResult.of(command).ok().output();
  }

  private ProcessBuilder command(String javaOptions, String script) {
    ProcessBuilder command =
        new ProcessBuilder("sh", "-ec", script).directory(peer.directory().toFile());
    Map<String, String> variables = command.environment();
    variables.keySet().removeIf(name -> name.startsWith("KC_"));
    variables.put("PATH", bin + ":" + variables.get("PATH"));
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    variables.put("JAVA_OPTS", javaOptions.isEmpty() ? "" : javaOptions + " -Dfile.encoding=UTF-8");
    return command;
  }

  private Path unpack() throws IOException {
    Path zip = Installation.CHECKOUT.root().resolve("target/keycloak.zip");
    if (!Files.exists(zip)) {
      throw new IllegalStateException("Keycloak is missing; run Maven with -Pkeycloak.");
    }
    try (ZipFile archive = ZipFile.builder().setPath(zip).get()) {
      new Expander().expand(archive, peer.directory());
    }
    try (Stream<Path> unpacked = Files.list(peer.directory())) {
      Path top = unpacked.findFirst().orElseThrow();
      for (String script : List.of("bin/kc.sh", "bin/kcadm.sh")) {
        top.resolve(script).toFile().setExecutable(true);
      }
      return top;
    }
  }

  private static void emptySchema(Server pinfold) throws SQLException {
    try (Connection connection = pinfold.database();
        Statement statement = connection.createStatement()) {
      statement.execute("drop schema if exists keycloak cascade; create schema keycloak");
    }
  }

  @Override
  public void close() {
    peer.close();
  }
}
