package org.pinfold.client.sdk;

import java.io.Closeable;
import java.io.IOException;

/** Keeps one text, which holds this device's tokens. Nobody else should be able to read it. */
public interface Storage {
  /** What was last written, or an empty string if nothing ever was. */
  String read() throws IOException;

  /** Replaces the text wholly or not at all. */
  void write(String text) throws IOException;

  /**
   * Keeps every other SDK on this storage waiting until the result is closed. The default suits a
   * storage that one instance has to itself.
   */
  default Closeable lock() throws IOException {
    return () -> {};
  }
}
