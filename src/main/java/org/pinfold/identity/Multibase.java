package org.pinfold.identity;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Locale;
import org.bouncycastle.util.BigIntegers;

/** The ways of writing a CID as text that IPFS tools use. No CID starts with a zero byte. */
final class Multibase {
  private static final String BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
  private static final String BASE36 = "0123456789abcdefghijklmnopqrstuvwxyz";
  private static final String BASE32 = "abcdefghijklmnopqrstuvwxyz234567";

  private Multibase() {}

  static String base58(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    BigInteger radix = BigInteger.valueOf(BASE58.length());
    for (BigInteger rest = new BigInteger(1, bytes); rest.signum() > 0; rest = rest.divide(radix)) {
      text.append(BASE58.charAt(rest.mod(radix).intValue()));
    }
    return text.reverse().toString();
  }

  /** Reads text whose first letter names its base, or throws IllegalArgumentException. */
  static byte[] decode(String text) {
    String digits = text.substring(1);
    String lower = digits.toLowerCase(Locale.ROOT);
    return switch (text.charAt(0)) {
      case 'z' -> unsigned(number(digits, BASE58));
      case 'k', 'K' -> unsigned(number(lower, BASE36));
      // RFC 4648 §6 fills the last digit up with zero bits.
      case 'b', 'B' -> unsigned(number(lower, BASE32).shiftRight(digits.length() * 5 % Byte.SIZE));
      case 'f', 'F' -> HexFormat.of().parseHex(digits);
      default -> throw new IllegalArgumentException("unknown base");
    };
  }

  private static BigInteger number(String digits, String alphabet) {
    BigInteger value = BigInteger.ZERO;
    for (int i = 0; i < digits.length(); i++) {
      int digit = alphabet.indexOf(digits.charAt(i));
      if (digit < 0) {
        throw new IllegalArgumentException("not a digit");
      }
      value = value.multiply(BigInteger.valueOf(alphabet.length())).add(BigInteger.valueOf(digit));
    }
    return value;
  }

  private static byte[] unsigned(BigInteger value) {
    return BigIntegers.asUnsignedByteArray(value);
  }
}
