package org.pinfold.project.settings;

import com.ibm.icu.text.IDNA;
import com.ibm.icu.util.ICUInputTooLongException;
import java.util.Optional;

/** Domain names by UTS #46, as browsers read them. The JDK's own IDN turns faß.de into fass.de. */
public final class MailDomain {
  private static final IDNA RULES =
      IDNA.getUTS46Instance(
          IDNA.NONTRANSITIONAL_TO_ASCII
              | IDNA.NONTRANSITIONAL_TO_UNICODE
              | IDNA.USE_STD3_RULES
              | IDNA.CHECK_BIDI
              | IDNA.CHECK_CONTEXTJ);

  private static final int MAX_TYPED_LENGTH = 1000;

  private MailDomain() {}

  /** The domain in lower-case Unicode, or nothing if mail cannot go there. */
  public static Optional<String> canonical(String typed) {
    if (typed.length() > MAX_TYPED_LENGTH) {
      return Optional.empty();
    }
    try {
      IDNA.Info info = new IDNA.Info();
      String ascii = RULES.nameToASCII(typed, new StringBuilder(), info).toString();
      if (info.hasErrors() || !ascii.contains(".") || ascii.endsWith(".")) {
        return Optional.empty();
      }
      return Optional.of(RULES.nameToUnicode(ascii, new StringBuilder(), info).toString());
    } catch (ICUInputTooLongException e) {
      // One character can stand for several, so a short label can become too long for Punycode.
      return Optional.empty();
    }
  }

  public static String ascii(String canonical) {
    return RULES.nameToASCII(canonical, new StringBuilder(), new IDNA.Info()).toString();
  }
}
