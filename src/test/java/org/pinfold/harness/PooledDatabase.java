package org.pinfold.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pinfold.launcher.Children;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Postgres;
import org.pinfold.launcher.Program;
import org.pinfold.launcher.Secret;

/**
 * Debian's PostgreSQL behind its PgBouncer in transaction mode, both on loopback with files of
 * their own. The server is Debian's too, because pg_dump refuses one newer than itself.
 */
public final class PooledDatabase implements ClusterDatabase {
  private final Home home;
  private final String password;
  private final Path binaries = Installation.unchecked(PooledDatabase::newestPostgres);
  private final int port = Ports.free();
  private final int poolPort = Ports.free();
  private final Children children = new Children();

  public PooledDatabase(Home home) {
    this.home = home;
    this.password = Installation.unchecked(() -> home.read(Secret.DB_PASSWORD));
  }

  @Override
  public Map<String, String> start() {
    boolean first = !Files.exists(home.database());
    if (first) {
      run(
          String.join(" ", withoutRoot())
              + " initdb -D ../database -U pinfold --pwfile=../secrets/db-password --auth=scram-sha-256 -E UTF8 --locale=C.UTF-8");
    }
    launch(
        "PostgreSQL",
        "INT",
        home.database(),
        binaries.resolve("postgres").toString(),
        "-D",
        home.database().toString(),
        "--port=" + port,
        "--listen_addresses=" + Ports.LOOPBACK,
        "--unix_socket_directories=");
    awaitAnswer(url(port, "postgres"));
    if (first) {
      run("createdb pinfold");
      Path settings = Installation.unchecked(this::writePoolSettings);
      launch("PgBouncer", "TERM", settings, "/usr/sbin/pgbouncer", settings.toString());
    }
    String pooled = url(poolPort, "pinfold") + "?prepareThreshold=0";
    awaitAnswer(pooled);
    return Map.of(
        "PINFOLD_DB_URL", pooled, "PINFOLD_DB_USER", "pinfold", "PINFOLD_DB_PASSWORD", password);
  }

  @Override
  public Connection connect() {
    return Installation.unchecked(
        () -> DriverManager.getConnection(url(port, "pinfold"), "pinfold", password));
  }

  @Override
  public void crash() {
    Shell.killPostgres(home.database());
  }

  @Override
  public void backUp() {
    run("pg_dump --format=custom --file=pinfold.dump pinfold");
  }

  /** Writes a dump of plain statements, which JDBC can load. */
  public void dumpTo(Path file) throws IOException {
    run("pg_dump --inserts --no-owner --no-comments --file=pinfold.sql pinfold");
    Files.writeString(
        file,
        Files.readString(home.run().resolve("pinfold.sql"))
            .replaceAll("(?m)^(--|\\\\(un)?restrict ).*$", "")
            .replaceAll("\n{2,}", "\n")
            .stripLeading());
  }

  @Override
  public void restore() {
    run("dropdb --force pinfold");
    run(
        """
        createdb --owner pinfold --encoding UTF8 pinfold
        pg_restore --single-transaction --no-owner --role=pinfold --dbname=pinfold pinfold.dump""");
  }

  @Override
  public void close() {
    children.close();
  }

  private Path writePoolSettings() throws IOException {
    Path users =
        Files.writeString(
            home.run().resolve("users.txt"), "\"pinfold\" \"%s\"\n".formatted(password));
    return Files.writeString(
        home.run().resolve("pgbouncer.ini"),
        """
        [databases]
        pinfold = host=%1$s port=%2$d
        [pgbouncer]
        listen_addr = %1$s
        listen_port = %3$d
        unix_socket_dir =
        auth_type = scram-sha-256
        auth_file = %4$s
        pool_mode = transaction
        default_pool_size = 40
        max_client_conn = 200
        ignore_startup_parameters = extra_float_digits
        query_wait_timeout = 3
        server_login_retry = 1
        """
            .formatted(Ports.LOOPBACK, port, poolPort, users));
  }

  private void launch(String name, String stopSignal, Path named, String... words) {
    List<String> command = new ArrayList<>(withoutRoot());
    command.addAll(List.of(words));
    Program program =
        new Program(name, home, named, stopSignal, home.logs().resolve(name + ".log"));
    Installation.unchecked(() -> children.start(program, new ProcessBuilder(command)));
  }

  private void awaitAnswer(String url) {
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .until(
            () -> {
              try (Connection connection = DriverManager.getConnection(url, "pinfold", password)) {
                return connection.isValid(5);
              }
            });
  }

  private void run(String script) {
    Shell.run(
        home.run(),
        Map.of(
            "PATH",
            binaries + ":" + System.getenv("PATH"),
            "PGHOST",
            Ports.LOOPBACK,
            "PGPORT",
            Integer.toString(port),
            "PGUSER",
            "pinfold",
            "PGPASSWORD",
            password),
        script);
  }

  private static String url(int port, String database) {
    return "jdbc:postgresql://%s:%d/%s".formatted(Ports.LOOPBACK, port, database);
  }

  /** Neither program runs as root. */
  private static List<String> withoutRoot() {
    return Installation.unchecked(Postgres::withoutRoot);
  }

  private static Path newestPostgres() throws IOException {
    Path versions = Path.of("/usr/lib/postgresql");
    assertThat(List.of(versions, Path.of("/usr/sbin/pgbouncer")))
        .as("Debian's postgresql and pgbouncer")
        .allMatch(Files::exists);
    try (Stream<Path> installed = Files.list(versions)) {
      return installed
          .map(version -> version.resolve("bin"))
          .filter(bin -> Files.exists(bin.resolve("postgres")))
          .max(Path::compareTo)
          .orElseThrow();
    }
  }
}
