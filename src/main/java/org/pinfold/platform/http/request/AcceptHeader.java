package org.pinfold.platform.http.request;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** RFC 9110 §12.5.1. On a malformed one RESTEasy fails, and logs a stack trace for anyone. */
public final class AcceptHeader {
  /** Java's own HttpURLConnection sends a lone star, and weights without their leading zero. */
  private static final Pattern RANGE =
      Pattern.compile("\\s*+(?:[\\w!#$%&'*+.^`|~-]++/[\\w!#$%&'*+.^`|~-]++|\\*)?\\s*+(?:;.*)?");

  private static final Pattern BAD_WEIGHT =
      Pattern.compile("(?i);\\s*+q\\s*+=(?!\\s*+(?:0?\\.\\d++|0\\.?|1(?:\\.0*+)?)\\s*+(?:;|$))");

  private AcceptHeader() {}

  public static boolean isWellFormed(List<String> lines) {
    return lines.stream()
        .flatMap(line -> Stream.of(line.replaceAll("\"[^\"]*+\"", "\"\"").split(",", 0)))
        .allMatch(range -> RANGE.matcher(range).matches() && !BAD_WEIGHT.matcher(range).find());
  }
}
