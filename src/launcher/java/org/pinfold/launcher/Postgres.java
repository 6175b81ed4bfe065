package org.pinfold.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.pinfold.platform.config.StartupFailure;

/** A home's own PostgreSQL: durable, on loopback, and open to one ordinary role with a password. */
public final class Postgres {
  /** The name of both the role and its database. */
  public static final String NAME = "pinfold";

  private final Checkout checkout;
  private final Home home;
  private final Program program;

  public Postgres(Checkout checkout, Home home) {
    this.checkout = checkout;
    this.home = home;
    // SIGINT is PostgreSQL's fast shutdown; SIGTERM would wait for every client to leave.
    this.program =
        new Program(
            "PostgreSQL", home, home.database(), "INT", home.logs().resolve("postgres.log"));
  }

  /** Returns the variables that lead a server to this database. */
  public Map<String, String> start(int port, Children children)
      throws IOException, InterruptedException {
    if (!hasData()) {
      create();
    }
    ProcessBuilder command =
        command(
            "postgres",
            "-D",
            home.database().toString(),
            "--port=" + port,
            "--listen_addresses=" + Ports.LOOPBACK,
            "--unix_socket_directories=",
            "--fsync=on",
            "--synchronous_commit=on",
            "--log_error_verbosity=terse");
    Child child = children.start(program, command);
    child.await(() -> isReady(child.process()));

    Map<String, String> variables = new HashMap<>(home.setting(Secret.DB_PASSWORD));
    variables.put("PINFOLD_DB_URL", url());
    variables.put("PINFOLD_DB_USER", NAME);
    variables.put("PINFOLD_DB_USER_FILE", "");
    return variables;
  }

  /** Runs statements, one a line, as the superuser. The database must not be running. */
  public void administer(String statements) throws IOException, InterruptedException {
    if (!hasData()) {
      create();
    }
    runAlone(home.database(), NAME, statements);
  }

  /** The JDBC URL, while the database runs. */
  public String url() throws IOException {
    return "jdbc:postgresql://%s:%s/%s".formatted(Ports.LOOPBACK, status().get(3), NAME);
  }

  boolean hasData() {
    return Files.exists(home.database());
  }

  public void stopOrphan() throws IOException, InterruptedException {
    program.stopOrphan();
  }

  /** Works on a draft, so that an interrupted first start leaves no half-made database. */
  private void create() throws IOException, InterruptedException {
    Path draft = home.run().resolve("database.new");
    FileUtils.deleteDirectory(draft.toFile());
    run(
        command(
            "initdb",
            "--pgdata=" + draft,
            "--username=postgres",
            "--auth=reject",
            "--encoding=UTF8",
            "--locale=C",
            "--locale-provider=builtin",
            "--builtin-locale=C.UTF-8",
            "--data-checksums"),
        "");
    runAlone(
        draft,
        "postgres",
        """
        CREATE ROLE %1$s LOGIN PASSWORD '%2$s'
        CREATE DATABASE %1$s OWNER %1$s
        """
            .formatted(NAME, home.read(Secret.DB_PASSWORD).replace("'", "''")));
    Files.writeString(
        draft.resolve("pg_hba.conf"),
        "host %1$s %1$s %2$s/32 scram-sha-256\n".formatted(NAME, Ports.LOOPBACK));
    Files.move(draft, home.database(), StandardCopyOption.ATOMIC_MOVE);
  }

  private void runAlone(Path data, String database, String statements)
      throws IOException, InterruptedException {
    run(
        command(
            "postgres",
            "--single",
            "-D",
            data.toString(),
            "--exit_on_error=on",
            "--log_min_error_statement=panic",
            database),
        statements);
  }

  private void run(ProcessBuilder command, String input) throws IOException, InterruptedException {
    Process process =
        command
            .directory(home.run().toFile())
            .redirectErrorStream(true)
            .redirectOutput(program.log().toFile())
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    if (process.waitFor() != 0) {
      throw new StartupFailure(
          "PostgreSQL could not create its database; see " + program.log() + ".");
    }
  }

  private ProcessBuilder command(String name, String... arguments)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(withoutRoot());
    words.add(Distributions.postgres(checkout).resolve("bin").resolve(name).toString());
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().keySet().removeIf(v -> v.startsWith("PG") || v.startsWith("PINFOLD_"));
    command.environment().put("LC_ALL", "C");
    return command;
  }

  /**
   * PostgreSQL refuses to run as root. In a user namespace it has root's files but no privilege.
   */
  public static List<String> withoutRoot() throws InterruptedException {
    if (new UnixSystem().getUid() != 0) {
      return List.of();
    }
    StartupFailure refused =
        new StartupFailure(
            "PostgreSQL does not run as root, and `unshare --user` does not work here; run Pinfold as an ordinary user.");
    try {
      if (new ProcessBuilder("unshare", "--user", "true").start().waitFor() != 0) {
        throw refused;
      }
    } catch (IOException missing) {
      throw refused;
    }
    return List.of("unshare", "--user");
  }

  private boolean isReady(Process process) throws IOException {
    try {
      List<String> status = status();
      return status.size() >= 8
          && status.get(0).equals(Long.toString(process.pid()))
          && status.get(7).strip().equals("ready");
    } catch (NoSuchFileException notYet) {
      return false;
    }
  }

  /** What pg_ctl reads too: the process on line 1, the port on line 4, the state on line 8. */
  private List<String> status() throws IOException {
    return Files.readAllLines(home.database().resolve("postmaster.pid"));
  }
}
