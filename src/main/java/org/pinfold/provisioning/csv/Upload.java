package org.pinfold.provisioning.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/**
 * A file that has arrived whole. It waits on disk, so that it can be read more than once in little
 * memory, and so that a slow sender holds no transaction open.
 */
public final class Upload implements AutoCloseable {
  private static final int MAX_MEBIBYTES = 128;
  static final long MAX_BYTES = MAX_MEBIBYTES * 1024L * 1024;

  private final Path file;

  private Upload(Path file) {
    this.file = file;
  }

  /** {@code statedLength} is negative where the sender stated none. */
  public static Upload receive(InputStream body, long statedLength) throws IOException {
    if (statedLength > MAX_BYTES) {
      throw tooLarge();
    }
    Upload upload = new Upload(Files.createTempFile("pinfold-import", null));
    try (OutputStream out = Files.newOutputStream(upload.file)) {
      long length = 0;
      for (byte[] part = next(body); part.length > 0; part = next(body)) {
        length += part.length;
        if (length > MAX_BYTES) {
          throw tooLarge();
        }
        out.write(part);
      }
      if (length < statedLength) {
        throw cutShort();
      }
      return upload;
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  private static byte[] next(InputStream body) {
    try {
      return body.readNBytes(64 * 1024);
    } catch (IOException e) {
      throw cutShort();
    }
  }

  private static Refusal cutShort() {
    return new Refusal(ErrorCode.INVALID_REQUEST, "The file did not arrive whole. Send it again.");
  }

  private static Refusal tooLarge() {
    return new Refusal(
        ErrorCode.BODY_TOO_LARGE,
        "The file may be " + MAX_MEBIBYTES + " MiB at most. Split it, or leave out columns.");
  }

  InputStream open() throws IOException {
    return Files.newInputStream(file);
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
