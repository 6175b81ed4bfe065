package org.pinfold.platform.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the server's settings from environment variables. A blank value counts as unset. */
public final class Environment {
  private final Map<String, String> variables;

  public Environment(Map<String, String> variables) {
    this.variables = Map.copyOf(variables);
  }

  public static Environment ofProcess() {
    return new Environment(System.getenv());
  }

  public Optional<String> optional(String name) {
    return Optional.ofNullable(variables.get(name)).map(String::strip).filter(v -> !v.isEmpty());
  }

  public String required(String name) {
    return optional(name).orElseThrow(() -> new StartupFailure(name + " is not set."));
  }

  /** The value of {@code name}, or the content of the file that {@code name_FILE} points to. */
  public Optional<String> optionalSecret(String name) {
    Optional<String> file = optional(name + "_FILE");
    if (file.isEmpty()) {
      return optional(name);
    }
    if (optional(name).isPresent()) {
      throw new StartupFailure("Both %s and %s_FILE are set; keep one.".formatted(name, name));
    }
    try {
      String content = Files.readString(Path.of(file.get())).replace("\uFEFF", "").strip();
      return Optional.of(content).filter(v -> !v.isEmpty());
    } catch (IOException | InvalidPathException e) {
      throw new StartupFailure(
          "%s_FILE names %s, which cannot be read.".formatted(name, file.get()));
    }
  }

  public String requiredSecret(String name) {
    return optionalSecret(name)
        .orElseThrow(
            () -> new StartupFailure("Neither %s nor %s_FILE is set.".formatted(name, name)));
  }

  public boolean flag(String name) {
    return switch (optional(name).orElse("false").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw new StartupFailure(name + " must be true or false.");
    };
  }

  public int positiveNumber(String name, int fallback) {
    String value = optional(name).orElse(Integer.toString(fallback));
    if (!value.matches("[1-9][0-9]{0,8}")) {
      throw new StartupFailure(name + " must be a whole number above zero.");
    }
    return Integer.parseInt(value);
  }
}
