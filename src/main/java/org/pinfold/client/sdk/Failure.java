package org.pinfold.client.sdk;

/** Carries a status out of a call's depths. It never leaves this package. */
final class Failure extends Exception {
  private static final long serialVersionUID = 1;

  private final Status.Code code;
  private final boolean blocksDevice;

  Failure(Status.Code code, String message) {
    this(code, message, false);
  }

  private Failure(Status.Code code, String message, boolean blocksDevice) {
    super(message, null, false, false);
    this.code = code;
    this.blocksDevice = blocksDevice;
  }

  /** The one failure that costs the token. */
  static Failure blocked(String message) {
    return new Failure(Status.Code.INCORRECT_PIN, message, true);
  }

  boolean blocksDevice() {
    return blocksDevice;
  }

  Status status() {
    return new Status(code, String.valueOf(getMessage()));
  }
}
