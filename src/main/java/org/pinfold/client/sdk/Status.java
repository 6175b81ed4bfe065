package org.pinfold.client.sdk;

/** How a call ended. The message is one line, fit to show to a person, and holds no secret. */
public record Status(Code code, String message) {
  static final Status OK = new Status(Code.OK, "Done.");

  public enum Code {
    OK,
    /** The call does not suit the user's state, or the project does not offer it. */
    FLOW_ERROR,
    /** The link in the mail has not been confirmed yet. */
    IDENTITY_NOT_VERIFIED,
    /** The project refuses this user, activation code, curve or kind of sign-in. */
    IDENTITY_NOT_AUTHORIZED,
    /** A registration or an exchange took too long. */
    REQUEST_EXPIRED,
    /** The user or the device is revoked. The token stays, since a user can be restored. */
    REVOKED,
    INCORRECT_PIN,
    /** Not the right number of digits. Nothing was sent, so it cost no attempt. */
    INVALID_PIN,
    INCORRECT_ACCESS_NUMBER,
    TOO_MANY_REQUESTS,
    NETWORK_ERROR,
    HTTP_SERVER_ERROR,
    /** Any other refusal. */
    HTTP_REQUEST_ERROR,
    /** The answer is not what the protocol calls for. */
    RESPONSE_PARSE_ERROR,
    STORAGE_ERROR
  }

  public Status {
    message = Lines.of(message);
  }

  public boolean isOk() {
    return code == Code.OK;
  }
}
