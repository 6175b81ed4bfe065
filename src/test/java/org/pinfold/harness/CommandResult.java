package org.pinfold.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A command that has run to its end. */
public record CommandResult(int status, String output) {
  public static CommandResult of(ProcessBuilder command) throws IOException, InterruptedException {
    Path output = Files.createTempFile("pinfold-command", null);
    Process process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the command has ended").isTrue();
      return new CommandResult(process.exitValue(), new String(Files.readAllBytes(output), UTF_8));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(output);
    }
  }

  public CommandResult ok() {
    assertThat(status).as(output).isZero();
    return this;
  }
}
