package org.pinfold.client.sdk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinfold.mpin.ConfirmationCode;
import org.pinfold.mpin.G1;

/** One user of this device, as the SDK's last call about them left them. */
public final class User {
  public enum State {
    /** New or deleted: the storage holds nothing. */
    INVALID,
    /** Waiting for the link in the mail to be confirmed. */
    STARTED_REGISTRATION,
    /** Verified, and without a PIN so far. */
    ACTIVATED,
    REGISTERED,
    /** After too many wrong PINs. The token is gone: delete the user and enrol again. */
    BLOCKED
  }

  /** The client secret, which needs no PIN and so is never stored. */
  record Secret(List<G1> shares, int pinLength) {}

  private volatile String id;
  private final String deviceName;
  private volatile State state = State.INVALID;
  private volatile int pinLength;
  private volatile String confirmationCode = "";
  @Nullable String mpinId;
  @Nullable Secret secret;
  @Nullable Permit permit;

  User(String id, String deviceName) {
    this.id = id;
    this.deviceName = deviceName;
  }

  static User of(Enrolment enrolment) {
    User user = new User(enrolment.userId(), enrolment.deviceName());
    user.follow(enrolment);
    return user;
  }

  /** As it was given, and once registration has started, as the server spells it. */
  public String id() {
    return id;
  }

  public String deviceName() {
    return deviceName;
  }

  public State state() {
    return state;
  }

  /** How many digits the PIN has. Zero until registration has started. */
  public int pinLength() {
    return pinLength;
  }

  /**
   * Six digits to show while the user is {@code STARTED_REGISTRATION}, and else empty. The mailed
   * link's page asks for them when it is opened on another network, and in some projects always.
   */
  public String confirmationCode() {
    return confirmationCode;
  }

  /** Whether that is this user's ID, whatever its letter case, Unicode form and outer spaces. */
  public boolean isNamed(String typed) {
    return Enrolment.fold(id).equals(Enrolment.fold(typed));
  }

  void follow(Enrolment enrolment) {
    id = enrolment.userId();
    mpinId = enrolment.mpinId();
    state = enrolment.state();
    pinLength = enrolment.pinLength();
    confirmationCode =
        state == State.STARTED_REGISTRATION ? ConfirmationCode.of(enrolment.credential()) : "";
  }

  void forget() {
    state = State.INVALID;
    mpinId = null;
    confirmationCode = "";
    secret = null;
    permit = null;
  }

  @Override
  public String toString() {
    return "User[" + Lines.of(id) + ", " + state + "]";
  }
}
