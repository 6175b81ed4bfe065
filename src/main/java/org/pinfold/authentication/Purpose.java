package org.pinfold.authentication;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.pinfold.platform.Refusal;

/** What a device proves its PIN for, which the Trust dialect calls the scope. */
public enum Purpose {
  /** To complete a handoff. */
  OIDC("oidc"),
  /** For a token that tells an application's back end who this is. */
  JWT("jwt"),
  /** For a token that earns a QuickCode. */
  QUICK_CODE("reg-code"),
  /** For a token that opens the account page. */
  ACCOUNT("account"),
  /** For a token that turns notifications on. */
  PUSH("push"),
  /** For a one-time password. */
  OTP("otp"),
  /** Only to learn that the PIN is right, before signing with it. */
  PIN_CHECK("dvs-auth");

  private final String scope;

  Purpose(String scope) {
    this.scope = scope;
  }

  public String scope() {
    return scope;
  }

  /** The one purpose among the scopes. Unknown ones are ignored. */
  public static Purpose of(List<String> scopes) {
    List<Purpose> named =
        Stream.of(values()).filter(purpose -> scopes.contains(purpose.scope)).toList();
    if (named.size() != 1) {
      throw Refusal.ofField(
          "scope",
          "must name exactly one of: "
              + Stream.of(values()).map(Purpose::scope).collect(joining(", ")));
    }
    return named.get(0);
  }
}
