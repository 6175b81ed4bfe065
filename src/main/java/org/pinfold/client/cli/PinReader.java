package org.pinfold.client.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Optional;

/** Reads a PIN from a terminal without echo, or else from standard input. */
final class PinReader {
  private static final int LONGEST_LINE = 256;

  /**
   * The terminal's settings, if standard input is one. {@link Console} alone would not do: it is
   * missing as soon as the output goes into a pipe, and the PIN would then show.
   */
  private final Optional<String> terminal = stty("-g");

  boolean isInteractive() {
    return terminal.isPresent() || windowsConsole().isPresent();
  }

  char[] read(String prompt) throws Stop {
    try {
      Optional<Console> console = windowsConsole();
      if (console.isPresent()) {
        char[] typed = console.get().readPassword("%s", prompt);
        return typed == null ? new char[0] : typed;
      }
      return terminal.isPresent() ? readHidden(prompt, terminal.get()) : readLine();
    } catch (IOException e) {
      throw new Stop(Report.misuse("The PIN could not be read: " + e.getMessage() + "."));
    }
  }

  private static char[] readHidden(String prompt, String settings) throws IOException {
    Thread onInterrupt = new Thread(() -> stty(settings));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      if (stty("-echo").isEmpty()) {
        throw new IOException("the terminal's echo cannot be turned off");
      }
      System.err.print(prompt);
      return readLine();
    } finally {
      stty(settings);
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
      System.err.println();
    }
  }

  /** One line, less spaces and a byte-order mark. Windows PowerShell writes files in UTF-16. */
  private static char[] readLine() throws IOException {
    byte[] line = new byte[LONGEST_LINE];
    int length = 0;
    for (int next; length < line.length && (next = System.in.read()) >= 0 && next != '\n'; ) {
      line[length++] = (byte) next;
    }
    boolean wide = (line[0] == -1 && line[1] == -2) || (line[0] == -2 && line[1] == -1);
    CharBuffer text =
        (wide ? UTF_16 : UTF_8).decode(ByteBuffer.wrap(line, 0, wide ? length & ~1 : length));
    char[] chars = text.array();
    int kept = 0;
    for (int i = 0; i < text.limit(); i++) {
      if (!Character.isWhitespace(chars[i])
          && !Character.isSpaceChar(chars[i])
          && Character.getType(chars[i]) != Character.FORMAT) {
        chars[kept++] = chars[i];
      }
    }
    char[] pin = Arrays.copyOf(chars, kept);
    Arrays.fill(line, (byte) 0);
    Arrays.fill(chars, '\0');
    return pin;
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on most JDKs.
  private static Optional<Console> windowsConsole() {
    return System.getProperty("os.name").startsWith("Windows")
        ? Optional.ofNullable(System.console())
        : Optional.empty();
  }

  /** What stty printed, or nothing if it failed, as it does where standard input is no terminal. */
  private static Optional<String> stty(String argument) {
    try {
      Process stty =
          new ProcessBuilder("stty", argument)
              .redirectInput(ProcessBuilder.Redirect.INHERIT)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(stty.getInputStream().readAllBytes(), UTF_8).strip();
      return stty.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
