package org.pinfold.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A server that the launcher runs from a home.
 *
 * @param directory its own directory, which its command line names and no other process's does
 * @param stopSignal the signal that makes it stop promptly and cleanly
 */
public record Program(String name, Home home, Path directory, String stopSignal, Path log) {
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(20);

  /** Notes the process, so that a later run can stop it should this one be killed. */
  void remember(Process process) throws IOException {
    Files.writeString(pidFile(), Long.toString(process.pid()));
  }

  void stopOrphan() throws IOException, InterruptedException {
    String pid = Files.exists(pidFile()) ? Files.readString(pidFile()).strip() : "";
    Optional<ProcessHandle> orphan =
        pid.matches("\\d{1,9}") ? ProcessHandle.of(Long.parseLong(pid)) : Optional.empty();
    // Since that run, the number may have gone to a stranger.
    if (orphan.isPresent() && isRunningAs(orphan.get())) {
      System.out.printf("Stopping the %s that an earlier run left behind...%n", name);
      stop(orphan.get());
    }
  }

  void stop(ProcessHandle process) throws IOException, InterruptedException {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      new ProcessBuilder("/bin/sh", "-c", "kill -s " + stopSignal + " " + process.pid())
          .start()
          .waitFor();
      Instant deadline = Instant.now().plus(TIME_TO_STOP);
      while (isRunningAs(process) && Instant.now().isBefore(deadline)) {
        Thread.sleep(50);
      }
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    Files.deleteIfExists(pidFile());
  }

  private boolean isRunningAs(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains(directory.toString());
  }

  private Path pidFile() {
    return home.run().resolve(name + ".pid");
  }
}
