package org.pinfold.client.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStorageTest {
  @TempDir Path directory;

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  @Test
  void fileAndItsNewDirectoryAreTheOwnersAlone() throws IOException {
    Path file = directory.resolve("new/users.json");
    Storage storage = new FileStorage(file);
    assertThat(storage.read()).isEmpty();

    storage.write("first");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    Files.writeString(directory.resolve("new/users.json.new"), "left by a crash");
    storage.write("zwölf");

    assertThat(storage.read()).isEqualTo("zwölf");
    assertThat(mode(file)).isEqualTo("rw-------");
    assertThat(mode(file.getParent())).isEqualTo("rwx------");
    assertThat(file.getParent().toFile().list()).containsExactly("users.json");
  }

  @Test
  void failedWriteLeavesTheOldText() throws IOException {
    Storage storage = new FileStorage(directory.resolve("users.json"));
    storage.write("old");
    Files.createDirectories(directory.resolve("users.json.new/in-the-way"));

    assertThatThrownBy(() -> storage.write("new")).isInstanceOf(IOException.class);

    assertThat(storage.read()).isEqualTo("old");
  }

  @Test
  void linkStaysALinkAndSharesTheLockOfItsTarget() throws IOException {
    Path file = Files.writeString(directory.resolve("users.json"), "old");
    Path link = Files.createSymbolicLink(directory.resolve("link.json"), file);
    Storage linked = new FileStorage(link, Duration.ofMillis(50));

    try (Closeable unused = new FileStorage(file).lock()) {
      assertThatThrownBy(linked::lock).hasMessageContaining("another program");
    }
    try (Closeable unused = linked.lock()) {
      linked.write("new");
    }

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }
}
