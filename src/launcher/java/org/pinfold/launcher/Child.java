package org.pinfold.launcher;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.pinfold.platform.config.StartupFailure;

/** A running {@link Program}. */
public record Child(Program program, Process process) {
  private static final Duration TIME_TO_START = Duration.ofMinutes(5);

  /** Something to wait for, which may throw {@link StartupFailure} once it cannot come true. */
  public interface Condition {
    boolean holds() throws IOException, InterruptedException;
  }

  public void await(Condition ready) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(TIME_TO_START);
    while (!ready.holds()) {
      if (!process.isAlive()) {
        throw new StartupFailure(exitMessage());
      }
      if (Instant.now().isAfter(deadline)) {
        throw new StartupFailure(
            "%s was not ready after %d minutes; see %s."
                .formatted(program.name(), TIME_TO_START.toMinutes(), program.log()));
      }
      Thread.sleep(100);
    }
  }

  String exitMessage() {
    return "%s stopped unexpectedly; see the logs in %s."
        .formatted(program.name(), program.home().logs());
  }
}
