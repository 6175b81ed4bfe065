package org.pinfold.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What the tests of faults do to their own processes and files. */
final class Shell {
  private Shell() {}

  /** Runs a script that must succeed. */
  static void run(Path directory, Map<String, String> variables, String script) {
    ProcessBuilder command =
        new ProcessBuilder("/bin/sh", "-ec", script).directory(directory.toFile());
    command.environment().keySet().removeIf(name -> name.startsWith("PG"));
    command.environment().putAll(variables);
    Installation.unchecked(() -> CommandResult.of(command)).ok();
  }

  /** Kills the PostgreSQL that this JVM started on that directory. */
  static void killPostgres(Path data) {
    long pid =
        Long.parseLong(
            Installation.unchecked(() -> Files.readAllLines(data.resolve("postmaster.pid")))
                .get(0));
    ProcessHandle postmaster =
        ProcessHandle.current()
            .children()
            .filter(child -> child.pid() == pid)
            .findFirst()
            .orElseThrow();
    List<ProcessHandle> backends = postmaster.descendants().toList();
    postmaster.destroyForcibly();
    backends.forEach(ProcessHandle::destroyForcibly);
    postmaster.onExit().join();
  }
}
