package org.pinfold.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the JavaScript implementations of IPFS that Pinfold is held against. */
final class IpfsTools {
  private IpfsTools() {}

  /** The lines that src/test/ipfs/tools.js prints for a command. */
  static List<String> run(String... arguments) throws IOException, InterruptedException {
    Path output = Files.createTempFile(Path.of("target"), "ipfs", ".log");
    Process node =
        new ProcessBuilder(
                Stream.concat(Stream.of("node", "src/test/ipfs/tools.js"), Stream.of(arguments))
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(node.waitFor(90, TimeUnit.SECONDS)).as("ended in time").isTrue();
      assertThat(node.exitValue()).as(Files.readString(output)).isZero();
      return Files.readAllLines(output);
    } finally {
      node.destroyForcibly();
      Files.delete(output);
    }
  }
}
