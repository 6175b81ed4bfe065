package org.pinfold.authentication;

import org.pinfold.mpin.Curve;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;

/** What a device learns for its authOTT. */
public sealed interface Outcome {
  /** The PIN was right, and any handoff is complete. */
  record Accepted() implements Outcome {}

  /** The PIN was right, and here is the token that it was proved for. */
  record Token(Bearer jwt) implements Outcome {}

  /** The PIN was right, but the device must enrol again on that curve and then repeat. */
  record RenewFirst(Bearer activationToken, Curve curve) implements Outcome {}

  /** A value and not an exception, so that the authOTT stays used. */
  record Refused(Refusal refusal) implements Outcome {}
}
