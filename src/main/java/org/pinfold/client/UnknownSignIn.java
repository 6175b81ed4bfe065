package org.pinfold.client;

/**
 * The answer belongs to no sign-in that is waiting in this store. A reload, the back button or a
 * bookmark leads here: carry on if the person is authorized, or else start again.
 */
public final class UnknownSignIn extends RelyingPartyException {
  private static final long serialVersionUID = 1L;

  UnknownSignIn() {
    super("This sign-in was not started here, or is already finished. Start a new one.");
  }
}
