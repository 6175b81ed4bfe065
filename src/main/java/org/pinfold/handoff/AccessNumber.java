package org.pinfold.handoff;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinfold.platform.secret.Bearer;

/** Six digits and a check digit, short enough to type on a phone. It never prints itself. */
public final class AccessNumber {
  private static final Pattern SEPARATORS = Pattern.compile("[-\\h\\v]");

  private final String digits;

  private AccessNumber(String digits) {
    this.digits = digits;
  }

  static AccessNumber random() {
    return Stream.generate(() -> Bearer.digits(6).value())
        .filter(six -> checkValue(six) < 10)
        .map(six -> new AccessNumber(six + checkValue(six)))
        .findFirst()
        .orElseThrow();
  }

  /** Reads what a person typed, unless it is no access number or its check digit is wrong. */
  public static Optional<AccessNumber> parse(String typed) {
    return Optional.of(SEPARATORS.matcher(typed).replaceAll(""))
        .filter(text -> text.matches("[0-9]{7}") && text.charAt(6) - '0' == checkValue(text))
        .map(AccessNumber::new);
  }

  private static int checkValue(String digits) {
    int sum = IntStream.range(0, 6).map(i -> (7 - i) * (digits.charAt(i) - '0')).sum();
    return (11 - sum % 11) % 11;
  }

  public String digits() {
    return digits;
  }

  @Override
  public String toString() {
    return "AccessNumber[hidden]";
  }
}
