package org.pinfold.platform.input;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pinfold.platform.Refusal;

/** The rule for free text that people see again: names of devices, people and applications. */
public final class DisplayText {
  public static final int MAX_LENGTH = 100;

  /** Line breaks could start a mail header or a log line; direction overrides can disguise text. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");

  /** Room for surrogate pairs, for letters that arrive decomposed, and for spare spaces. */
  private static final int TYPED_FOR_EACH = 8;

  private DisplayText() {}

  /** The text on one line and trimmed, or nothing if it is blank. */
  public static Optional<String> clean(String field, String text, int maxLength) {
    // Before normalising, which takes quadratic time on a run of combining marks.
    if (text.length() > TYPED_FOR_EACH * maxLength) {
      throw tooLong(field, maxLength);
    }
    String line =
        SPACE
            .matcher(java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFC))
            .replaceAll(" ")
            .strip();
    if (UNPRINTABLE.matcher(line).find()) {
      throw Refusal.ofField(field, "must not hold control characters");
    }
    if (line.codePointCount(0, line.length()) > maxLength) {
      throw tooLong(field, maxLength);
    }
    return Optional.of(line).filter(name -> !name.isEmpty());
  }

  private static Refusal tooLong(String field, int maxLength) {
    return Refusal.ofField(field, "must be at most " + maxLength + " characters long");
  }
}
