package org.pinfold.client.sdk;

/** Makes text from outside safe for a terminal or a log. */
final class Lines {
  private static final int LONGEST = 500;

  private Lines() {}

  static String of(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]", " ");
    return line.length() <= LONGEST ? line : line.substring(0, LONGEST) + "...";
  }

  /** For the words of a proxy or an HTTP library, which may quote a URL with its secrets. */
  static String withoutSecrets(String text) {
    return of(text).replaceAll("[A-Za-z0-9_-]{32,}|[A-Za-z0-9_-]+(?=\\.\\.\\.$)", "[hidden]");
  }
}
