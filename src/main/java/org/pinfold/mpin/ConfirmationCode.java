package org.pinfold.mpin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Locale;

/**
 * The six digits that a classic app shows while it waits for its mailed link. App and server both
 * derive them from the registration's {@code regOTT}, which nobody else holds.
 */
public final class ConfirmationCode {
  private static final BigInteger CODES = BigInteger.valueOf(1_000_000);

  private ConfirmationCode() {}

  public static String of(String regOtt) {
    byte[] digest = Sha256.of(("pinfold confirmation code " + regOtt).getBytes(UTF_8));
    return String.format(Locale.ROOT, "%06d", new BigInteger(1, digest).mod(CODES));
  }
}
