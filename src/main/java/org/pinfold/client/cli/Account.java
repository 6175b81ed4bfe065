package org.pinfold.client.cli;

import java.util.Arrays;
import java.util.function.Function;
import org.pinfold.client.sdk.PinfoldSdk;
import org.pinfold.client.sdk.Status;
import org.pinfold.client.sdk.User;

/** A user in their project. */
record Account(PinfoldSdk sdk, User user) {
  /** Fetches the permits first, so that nobody types a PIN in vain. */
  <T> T authenticate(Function<char[], T> finish) throws Stop {
    if (user.state() != User.State.REGISTERED) {
      String trouble =
          user.state() == User.State.BLOCKED ? " is blocked on this device." : " has no PIN yet.";
      throw new Stop(
          Report.of(
              new Status(
                  Status.Code.FLOW_ERROR, user.id() + trouble + " Run \"pinfold enrol\" again."),
              user));
    }
    Stop.unlessOk(sdk.startAuthentication(user), user);
    char[] pin = new PinReader().read("PIN for " + user.id() + ": ");
    try {
      return finish.apply(pin);
    } finally {
      Arrays.fill(pin, '\0');
    }
  }
}
