package org.pinfold.authentication.mpin;

import java.util.function.Supplier;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.InvalidPoint;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/** Reads points from a request, and refuses a bad one with the field's name and the reason. */
public final class Points {
  private Points() {}

  public static G1 g1(Curve curve, String field, byte[] bytes) {
    return checked(field, () -> curve.mpin().checkG1(bytes));
  }

  public static G2 g2(Curve curve, String field, byte[] bytes) {
    return checked(field, () -> curve.mpin().checkG2(bytes));
  }

  public static Curve curveOfPublicKey(String field, byte[] bytes) {
    return checked(field, () -> Curve.ofPublicKey(bytes));
  }

  private static <T> T checked(String field, Supplier<T> check) {
    try {
      return check.get();
    } catch (InvalidPoint e) {
      throw new Refusal(ErrorCode.INVALID_POINT, field + " " + e.getMessage() + ".")
          .with("field", field);
    }
  }
}
