package org.pinfold.wire.classic;

import java.util.function.Supplier;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;

/** Gives the services' refusals the HTTP statuses by which classic clients know them. */
final class ClassicRefusals {
  private ClassicRefusals() {}

  static <T> T during(Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      throw of(refusal);
    }
  }

  static Refusal of(Refusal refusal) {
    return switch (refusal.fault()) {
      case INVALID_ACTIVATION_TOKEN -> new Refusal(Fault.FORBIDDEN, refusal.info());
      case INVALID_AUTH_OTT -> new Refusal(Fault.REQUEST_EXPIRED, refusal.info());
      case INVALID_AUTHENTICATION_SESSION ->
          new Refusal(
              Fault.INCORRECT_ACCESS_NUMBER,
              "No browser is waiting with that access number. Check it, or get a new one.");
      case EXPIRED_MPINID ->
          new Refusal(Fault.REVOKED_MPINID, refusal.info()).with("reason", "revoked");
      default -> refusal;
    };
  }
}
