package org.pinfold.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs Jazzer on each parser for a while. Its name keeps it out of the ordinary run. */
public class Fuzzing {
  private static FuzzTarget fuzzed;

  @TestFactory
  Stream<DynamicTest> findsNothing() {
    return FuzzTarget.all().stream()
        .filter(target -> target.name().matches(System.getProperty("fuzz.only", ".*")))
        .map(target -> DynamicTest.dynamicTest(target.name(), () -> fuzz(target)));
  }

  /** Jazzer calls this, in a JVM of its own. */
  public static void fuzzerInitialize(String[] arguments) {
    fuzzed =
        FuzzTarget.all().stream()
            .filter(target -> target.name().equals(arguments[0]))
            .findFirst()
            .orElseThrow();
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    fuzzed.accepts(input);
  }

  private static void fuzz(FuzzTarget target) throws IOException, InterruptedException {
    Path work = Path.of("target/fuzz", target.name());
    Path corpus = Files.createDirectories(work.resolve("corpus"));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
    Path log = work.resolve("jazzer.log");
    int status =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Fuzzing.class.getName(),
                "--target_args=" + target.name(),
                "--instrumentation_includes=org.pinfold.**:com.ibm.icu.**:org.apache.commons.csv.**:org.eclipse.parsson.**",
                "-use_value_profile=1",
                "--reproducer_path=" + work,
                "-artifact_prefix=" + Files.createDirectories(target.findings()) + "/",
                "-max_total_time=" + Integer.getInteger("fuzz.seconds", 60),
                "-timeout=30",
                corpus.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();

    assertThat(status).as("Jazzer's status; see %s", log).isZero();
    assertThat(new String(Files.readAllBytes(log), UTF_8)).containsPattern("Done \\d+ runs");
  }
}
