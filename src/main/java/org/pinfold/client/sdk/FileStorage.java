package org.pinfold.client.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A file that only its owner can read. Threads and processes may share it. */
public final class FileStorage implements Storage {
  private static final int LARGEST = 16 << 20;
  private static final long RETRY_MILLIS = 20;

  /** A file lock belongs to the whole process, so its threads must take turns among themselves. */
  private static final Map<Path, Semaphore> TURNS = new ConcurrentHashMap<>();

  private final Path file;
  private final Duration patience;

  public FileStorage(Path file) {
    this(file, Duration.ofMinutes(1));
  }

  /** {@code patience} is how long to wait for another user of the file. */
  public FileStorage(Path file, Duration patience) {
    this.file = file.toAbsolutePath();
    this.patience = patience;
  }

  /** {@code pinfold/users.json} under {@code $XDG_CONFIG_HOME}, or else under {@code ~/.config}. */
  public static Path defaultFile() {
    String configured = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (configured.isBlank() ? Path.of(home, ".config") : Path.of(configured))
        .resolve("pinfold/users.json");
  }

  @Override
  public String read() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      if (bytes.length > LARGEST) {
        throw new IOException("it is larger than 16 MiB");
      }
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (NoSuchFileException e) {
      return "";
    } catch (CharacterCodingException e) {
      throw new IOException("it is not in UTF-8; save it in that encoding", e);
    }
  }

  /** The caller holds the lock, so the draft's name is free, or left over from a crash. */
  @Override
  public void write(String text) throws IOException {
    Path target = target();
    Path draft = beside(target, ".new");
    Files.deleteIfExists(draft);
    try {
      try (FileChannel channel =
          FileChannel.open(draft, Set.of(CREATE_NEW, WRITE), permissions("rw-------"))) {
        if (!isPosix()) {
          restrictToOwner(draft);
        }
        for (ByteBuffer bytes = UTF_8.encode(text); bytes.hasRemaining(); ) {
          channel.write(bytes);
        }
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    if (isPosix()) {
      // The new name survives a power cut only once its directory is on the disk too.
      try (FileChannel directory = FileChannel.open(requireNonNull(target.getParent()), READ)) {
        directory.force(true);
      }
    }
  }

  /** Locks a file of its own, because each write replaces the other. */
  @Override
  public Closeable lock() throws IOException {
    Path lockFile = beside(target(), ".lock");
    Semaphore turn = TURNS.computeIfAbsent(lockFile, any -> new Semaphore(1, true));
    try {
      if (!turn.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS)) {
        throw busy();
      }
      FileChannel channel;
      try {
        channel = lockAgainstProcesses(lockFile);
      } catch (IOException | InterruptedException | RuntimeException e) {
        turn.release();
        throw e;
      }
      return () -> {
        try {
          channel.close();
        } finally {
          turn.release();
        }
      };
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for it was interrupted");
    }
  }

  private FileChannel lockAgainstProcesses(Path lockFile) throws IOException, InterruptedException {
    long start = System.nanoTime();
    FileChannel channel =
        FileChannel.open(lockFile, Set.of(CREATE, WRITE), permissions("rw-------"));
    try {
      while (channel.tryLock() == null) {
        if (System.nanoTime() - start > patience.toNanos()) {
          throw busy();
        }
        Thread.sleep(RETRY_MILLIS);
      }
      return channel;
    } catch (IOException | InterruptedException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** Behind any symbolic links, so that a link stays one and every name has the same lock. */
  private Path target() throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a directory; name a file");
    }
    if (Files.exists(file)) {
      return file.toRealPath();
    }
    Path directory = requireNonNull(file.getParent());
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory, permissions("rwx------"));
    }
    return directory.toRealPath().resolve(file.getFileName());
  }

  private static Path beside(Path target, String suffix) {
    return target.resolveSibling(target.getFileName() + suffix);
  }

  private boolean isPosix() {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private FileAttribute<?>[] permissions(String mode) {
    return isPosix()
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }

  private static void restrictToOwner(Path path) throws IOException {
    AclFileAttributeView acl = Files.getFileAttributeView(path, AclFileAttributeView.class);
    if (acl == null) {
      throw new IOException("its file system cannot keep a file to its owner");
    }
    acl.setAcl(
        List.of(
            AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(acl.getOwner())
                .setPermissions(AclEntryPermission.values())
                .build()));
  }

  private static IOException busy() {
    return new IOException("another program is using it");
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
