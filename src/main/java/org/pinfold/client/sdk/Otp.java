package org.pinfold.client.sdk;

/**
 * A one-time password. Times are Unix seconds by the server's clock.
 *
 * @param status {@code FLOW_ERROR} where the project issues none; the rest is then empty or zero
 */
public record Otp(Status status, String otp, long expireTime, long ttlSeconds, long nowTime) {
  static final Otp NOT_ISSUED =
      new Otp(
          new Status(
              Status.Code.FLOW_ERROR,
              "The PIN is right, but this project issues no one-time passwords. An administrator can set its otpEnabled."),
          "",
          0,
          0,
          0);

  @Override
  public String toString() {
    return "Otp[" + status.code() + "]";
  }
}
