package org.pinfold.activation;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reads a code as people type and paste it. */
public final class TypedCode {
  /** Room for a link's code with a space after each character. Normalising is quadratic. */
  private static final int MAX_LENGTH = 200;

  private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v\\p{Cf}\\p{Pd}]");

  private TypedCode() {}

  /** The code without spaces and hyphens, or an empty string if it is too long to be one. */
  public static String clean(String typed) {
    return typed.length() > MAX_LENGTH
        ? ""
        : SEPARATORS.matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC)).replaceAll("");
  }
}
