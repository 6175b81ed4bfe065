package org.pinfold.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pinfold.platform.config.StartupFailure;

/** Where things are in a built copy of the sources, or in the unpacked release archive. */
public record Checkout(Path root) {
  public Path war() {
    return root.resolve(hasSources() ? "target/pinfold.war" : "pinfold.war");
  }

  Path wildFlyConfiguration() {
    return root.resolve("wildfly-config/pinfold.xml");
  }

  /** The file of a Maven artifact that the build resolved for the launcher. */
  Path artifact(String artifactId) throws IOException {
    String remedy = hasSources() ? "delete target/ to build again" : "unpack the archive again";
    return artifacts().stream()
        .filter(file -> file.getFileName().toString().startsWith(artifactId))
        .filter(Files::isReadable)
        .findFirst()
        .orElseThrow(() -> new StartupFailure("%s is missing; %s.".formatted(artifactId, remedy)));
  }

  private List<Path> artifacts() throws IOException {
    if (hasSources()) {
      String classpath = Files.readString(root.resolve("target/launcher.classpath"));
      return Stream.of(classpath.strip().split(":")).map(Path::of).toList();
    }
    try (Stream<Path> files = Files.list(root.resolve("lib"))) {
      return files.toList();
    }
  }

  private boolean hasSources() {
    return Files.exists(root.resolve("pom.xml"));
  }
}
