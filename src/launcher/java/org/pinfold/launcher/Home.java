package org.pinfold.launcher;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pinfold.platform.config.StartupFailure;

/** One installation's data, secrets and logs, in directories that only their owner can enter. */
public final class Home {
  private static final SecureRandom RANDOM = new SecureRandom();

  // A lock that the collector can reach is released; these must last as long as the process.
  private static final Set<FileLock> HELD = ConcurrentHashMap.newKeySet();

  private final Path root;

  private Home(Path root) {
    this.root = root;
  }

  public static Home at(Path root) {
    try {
      Path real = Files.isDirectory(root) ? root.toRealPath() : privateDirectory(root).toRealPath();
      for (String part : Set.of("secrets", "logs", "run")) {
        privateDirectory(real.resolve(part));
      }
      return new Home(real);
    } catch (IOException e) {
      throw new StartupFailure(
          "%s is not a directory that you can write to; set PINFOLD_HOME to one.".formatted(root));
    }
  }

  /** Claims this home until the process ends, however it ends. */
  void lock() throws IOException {
    FileLock lock = FileChannel.open(run().resolve("lock"), CREATE, WRITE).tryLock();
    if (lock == null) {
      throw new StartupFailure(
          "another Pinfold is running from %s; stop it, or set PINFOLD_HOME to another directory."
              .formatted(root));
    }
    HELD.add(lock);
  }

  public Path root() {
    return root;
  }

  public Path database() {
    return root.resolve("database");
  }

  public Path logs() {
    return root.resolve("logs");
  }

  public Path serverLog() {
    return logs().resolve("server.log");
  }

  /** Holds what matters only while the servers run. */
  public Path run() {
    return root.resolve("run");
  }

  public Path fileOf(Secret secret) {
    return root.resolve("secrets").resolve(secret.fileName());
  }

  boolean has(Secret secret) {
    return Files.exists(fileOf(secret));
  }

  /** The secret's value, generated on first use. */
  public String read(Secret secret) throws IOException {
    return Files.readString(generated(secret)).strip();
  }

  /** The variables that point a server to the secret's file, and to nothing it might inherit. */
  public Map<String, String> setting(Secret secret) throws IOException {
    return Map.of(secret.setting(), "", secret.setting() + "_FILE", generated(secret).toString());
  }

  private Path generated(Secret secret) throws IOException {
    Path file = fileOf(secret);
    if (!has(secret)) {
      byte[] value = new byte[32];
      RANDOM.nextBytes(value);
      writeDurably(file, HexFormat.of().formatHex(value) + "\n");
    }
    return file;
  }

  /** A power cut must not leave a database whose key is half written, or gone. */
  private static void writeDurably(Path file, String text) throws IOException {
    Path draft = Path.of(file + ".new");
    Files.deleteIfExists(draft);
    try (FileChannel out =
        FileChannel.open(draft, Set.of(CREATE_NEW, WRITE, SYNC), mode("rw-------"))) {
      out.write(ByteBuffer.wrap(text.getBytes(US_ASCII)));
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel directory = FileChannel.open(file.getParent(), READ)) {
      directory.force(true);
    }
  }

  private static Path privateDirectory(Path directory) throws IOException {
    return Files.createDirectories(directory, mode("rwx------"));
  }

  private static FileAttribute<?> mode(String permissions) {
    return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions));
  }
}
