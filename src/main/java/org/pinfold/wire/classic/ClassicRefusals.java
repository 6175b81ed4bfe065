package org.pinfold.wire.classic;

import java.util.function.Supplier;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/** Gives the services' refusals the HTTP statuses by which classic clients know them. */
final class ClassicRefusals {
  private ClassicRefusals() {}

  static <T> T translate(Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      throw of(refusal);
    }
  }

  static Refusal of(Refusal refusal) {
    return switch (refusal.code()) {
      case INVALID_ACTIVATION_TOKEN -> new Refusal(ErrorCode.FORBIDDEN, refusal.info());
      case INVALID_AUTH_OTT -> new Refusal(ErrorCode.REQUEST_EXPIRED, refusal.info());
      case INVALID_AUTHENTICATION_SESSION ->
          new Refusal(
              ErrorCode.INCORRECT_ACCESS_NUMBER,
              "No browser is waiting with that access number. Check it, or get a new one.");
      case EXPIRED_MPINID ->
          new Refusal(ErrorCode.REVOKED_MPINID, refusal.info()).with("reason", "revoked");
      default -> refusal;
    };
  }
}
