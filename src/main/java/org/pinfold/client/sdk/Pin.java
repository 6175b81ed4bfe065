package org.pinfold.client.sdk;

/** Reads a PIN without ever making a string of it. */
final class Pin {
  private Pin() {}

  static int readLength(Json json) throws Failure {
    return (int) json.number("pinLength", 4, 6);
  }

  /** The length matters, since 0123 and 123 are the same number. Digits may be of any script. */
  static int value(char[] typed, int length) throws Failure {
    int value = 0;
    boolean valid = typed.length == length;
    for (int i = 0; valid && i < length; i++) {
      int digit = Character.digit(typed[i], 10);
      valid = digit >= 0;
      value = 10 * value + digit;
    }
    if (!valid) {
      throw new Failure(Status.Code.INVALID_PIN, "The PIN must be " + length + " digits.");
    }
    return value;
  }
}
