package org.pinfold.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.pinfold.platform.StartupFailure;

/** Where things are in a built copy of the project. */
public record Checkout(Path root) {
  public Path war() {
    return root.resolve("target/pinfold.war");
  }

  Path wildFlyConfiguration() {
    return root.resolve("wildfly-config/pinfold.xml");
  }

  /** The file of a Maven artifact that the build resolved for the launcher. */
  Path artifact(String artifactId) throws IOException {
    String classpath = Files.readString(root.resolve("target/launcher.classpath"));
    return Arrays.stream(classpath.strip().split(":"))
        .map(Path::of)
        .filter(file -> file.getFileName().toString().startsWith(artifactId))
        .filter(Files::isReadable)
        .findFirst()
        .orElseThrow(
            () -> new StartupFailure(artifactId + " is missing; delete target/ to build again."));
  }
}
