package org.pinfold.project.settings;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/**
 * What a phone may do for a project's users.
 *
 * @param crossDevice whether a device may complete what another browser or an application began
 * @param anonymousHandoffs whether a caller without credentials may open a handoff of its own
 * @param pushWebhookUrl where pushes for the operator's own native app go
 */
public record PhoneSettings(
    boolean crossDevice,
    boolean anonymousHandoffs,
    @Nullable URI pushWebhookUrl,
    boolean otpEnabled,
    Duration otpLifetime) {

  static PhoneSettings read(Fields fields) {
    return new PhoneSettings(
        fields.flag("crossDeviceEnabled", true),
        fields.flag("anonymousHandoffsEnabled", true),
        fields.optionalUrl("pushWebhookUrl").orElse(null),
        fields.flag("otpEnabled", false),
        fields.seconds(
            "otpSeconds", Duration.ofSeconds(10), Duration.ofMinutes(10), Duration.ofSeconds(60)));
  }

  public static Refusal crossDeviceIsOff() {
    return new Refusal(
        ErrorCode.CROSS_DEVICE_DISABLED,
        "This project does not let one device sign in another. Use the PIN pad in that browser.");
  }

  public void requireCrossDevice() {
    if (!crossDevice) {
      throw crossDeviceIsOff();
    }
  }

  public void requireAnonymousHandoffs() {
    requireCrossDevice();
    if (!anonymousHandoffs) {
      throw new Refusal(
          ErrorCode.FORBIDDEN,
          "In this project only a back end with credentials may open a handoff. An administrator can set its anonymousHandoffsEnabled.");
    }
  }

  public void requireOtp() {
    if (!otpEnabled) {
      throw new Refusal(
          ErrorCode.OTP_DISABLED,
          "This project issues no one-time passwords. An administrator can set its otpEnabled.");
    }
  }
}
