package org.pinfold.client;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The provider could not be reached, refused a request, or sent something not to be trusted. */
public sealed class RelyingPartyException extends RuntimeException permits UnknownSignIn {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_MESSAGE = 500;

  private final @Nullable String errorCode;
  private final @Nullable String reason;

  RelyingPartyException(String message) {
    this(message, null, null, null);
  }

  RelyingPartyException(String message, Throwable cause) {
    this(message, cause, null, null);
  }

  private RelyingPartyException(
      String message,
      @Nullable Throwable cause,
      @Nullable String errorCode,
      @Nullable String reason) {
    super(oneLine(message), cause);
    this.errorCode = errorCode;
    this.reason = reason == null ? null : oneLine(reason);
  }

  /** A refusal, in the provider's own words where it gave any. */
  static RelyingPartyException refusal(
      String request, @Nullable String code, @Nullable String reason) {
    String message =
        "The provider refused "
            + request
            + (code == null ? "" : ": " + code)
            + (reason == null ? "" : " (" + reason + ")");
    return new RelyingPartyException(message, null, code, reason);
  }

  /** The provider's name for its refusal, such as {@code login_required}. */
  public Optional<String> errorCode() {
    return Optional.ofNullable(errorCode);
  }

  /** Why the provider refused, in its own words, which are fit to show a person. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** Messages quote text from outside, and end up in logs. */
  private static String oneLine(String message) {
    String line = message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    return line.length() <= LONGEST_MESSAGE ? line : line.substring(0, LONGEST_MESSAGE) + "…";
  }
}
