package org.pinfold.keys;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;

/** Parses a JWT from outside, so that whatever is wrong with it is a {@link ParseException}. */
public final class UntrustedJwt {
  private UntrustedJwt() {}

  public static SignedJWT parse(String text) throws ParseException {
    try {
      SignedJWT jwt = SignedJWT.parse(text);
      requireNonNull(jwt.getJWTClaimsSet());
      return jwt;
    } catch (RuntimeException e) {
      // Nimbus lets some through, such as a NullPointerException for the header "null".
      throw new ParseException("Not a signed JWT", 0);
    }
  }
}
