package org.pinfold.client.sdk;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads what names a waiting browser, as people type or paste it. */
final class AccessCode {
  private static final int LONGEST = 2000;
  private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v\\p{Cf}\\p{Pd}]");
  private static final Pattern NUMBER = Pattern.compile("\\p{Nd}{7}");
  private static final Pattern ACCESS_ID = Pattern.compile("[0-9a-f]{32}");

  private AccessCode() {}

  /** The seven digits of an access number whose check digit is right. */
  static String number(String typed) throws Failure {
    String text = compact(typed);
    if (!NUMBER.matcher(text).matches()) {
      throw new Failure(Status.Code.INCORRECT_ACCESS_NUMBER, "An access number has seven digits.");
    }
    int[] digits = text.codePoints().map(digit -> Character.digit(digit, 10)).toArray();
    if (IntStream.range(0, 7).map(i -> (7 - i) * digits[i]).sum() % 11 != 0) {
      throw new Failure(
          Status.Code.INCORRECT_ACCESS_NUMBER,
          "One of the seven digits is wrong. Check them and try again.");
    }
    return new String(IntStream.of(digits).map(digit -> '0' + digit).toArray(), 0, digits.length);
  }

  /** An access number, an access ID, or the access ID after the # of a QR code's URL. */
  static String numberOrId(String typed) throws Failure {
    String id = compact(typed.substring(typed.lastIndexOf('#') + 1)).toLowerCase(Locale.ROOT);
    return ACCESS_ID.matcher(id).matches() ? id : number(typed);
  }

  private static String compact(String typed) {
    return typed.length() > LONGEST
        ? ""
        : SEPARATORS.matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC)).replaceAll("");
  }
}
