package org.pinfold.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class KeptInputsTest {
  @TestFactory
  Stream<DynamicTest> everySeedIsAccepted() {
    return FuzzTarget.all().stream()
        .map(
            target ->
                DynamicTest.dynamicTest(
                    target.name(),
                    () -> {
                      for (byte[] seed : target.seeds()) {
                        assertThat(target.accepts(seed)).as(new String(seed, UTF_8)).isTrue();
                      }
                    }));
  }

  @TestFactory
  List<DynamicTest> noFindingBreaksItsParserAgain() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (FuzzTarget target : FuzzTarget.all()) {
      try (Stream<Path> files =
          Files.exists(target.findings()) ? Files.list(target.findings()) : Stream.empty()) {
        files.forEach(
            file ->
                tests.add(
                    DynamicTest.dynamicTest(
                        file.toString(),
                        () ->
                            assertThatCode(() -> target.accepts(Files.readAllBytes(file)))
                                .doesNotThrowAnyException())));
      }
    }
    assertThat(tests).as("kept inputs").isNotEmpty();
    return tests;
  }
}
