package org.pinfold.client.cli;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.pinfold.client.sdk.PinfoldSdk;
import org.pinfold.client.sdk.Status;
import org.pinfold.client.sdk.User;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Enrols a user, or goes on where an earlier run stopped. */
@Command(
    name = "enrol",
    aliases = "enroll",
    description =
        "Enrol a user, by email or with an activation code. Run it again to go on where it stopped.")
final class Enrol extends DeviceCommand {
  private static final Duration POLL = Duration.ofSeconds(1);

  @Parameters(paramLabel = "USER", description = "The user ID.")
  String userId = "";

  @Option(
      names = "--code",
      paramLabel = "CODE",
      defaultValue = "${env:PINFOLD_ACTIVATION_CODE:-}",
      description =
          "An activation code (or set PINFOLD_ACTIVATION_CODE, which other users cannot see).")
  String code = "";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What to call this device. Default: ${DEFAULT-VALUE}")
  String name = "Command line";

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "How long to wait for the mailed link. Default: ${DEFAULT-VALUE}")
  int waitSeconds = 600;

  @Option(names = "--resend", description = "Have the link mailed again.")
  boolean resend;

  @Override
  Report run() throws Stop, InterruptedException {
    List<PinfoldSdk> projects = projects();
    if (projects.size() != 1) {
      throw new Stop(Report.misuse("Name the project with --url or PINFOLD_URL."));
    }
    PinfoldSdk sdk = projects.get(0);
    User user =
        Stop.valueOf(sdk.listUsers()).stream()
            .filter(known -> known.isNamed(userId))
            .findFirst()
            .orElse(null);
    if (user == null || !resume(sdk, user)) {
      user = sdk.makeNewUser(userId, name);
      Stop.unlessOk(sdk.startRegistration(user, code), user);
    }
    awaitVerification(sdk, user);
    choosePin(sdk, user);
    return Report.done("Enrolled " + user.id() + ".").about(user);
  }

  /** Whether an earlier enrolment can go on. One that is of no more use is deleted. */
  private boolean resume(PinfoldSdk sdk, User user) throws Stop {
    if (user.state() == User.State.REGISTERED) {
      throw new Stop(
          Report.of(
              new Status(
                  Status.Code.FLOW_ERROR,
                  user.id()
                      + " is enrolled here already. To start again, run \"pinfold delete\" first."),
              user));
    }
    if (user.state() != User.State.BLOCKED) {
      Status status = sdk.confirmRegistration(user);
      boolean waiting = status.code() == Status.Code.IDENTITY_NOT_VERIFIED;
      if (status.isOk() || (waiting && code.isEmpty())) {
        if (waiting && resend) {
          Stop.unlessOk(sdk.restartRegistration(user), user);
        }
        return true;
      }
      if (!waiting
          && status.code() != Status.Code.REQUEST_EXPIRED
          && status.code() != Status.Code.REVOKED) {
        throw new Stop(Report.of(status, user));
      }
    }
    Stop.unlessOk(sdk.deleteUser(user), user);
    return false;
  }

  private void awaitVerification(PinfoldSdk sdk, User user) throws Stop, InterruptedException {
    if (user.state() == User.State.STARTED_REGISTRATION) {
      System.err.println(
          "Open the link in the mail to "
              + user.id()
              + ", and confirm this device. If the page asks for a code, enter "
              + user.confirmationCode()
              + ".");
    }
    long start = System.nanoTime();
    Status status = sdk.confirmRegistration(user);
    while (status.code() == Status.Code.IDENTITY_NOT_VERIFIED
        && System.nanoTime() - start < Duration.ofSeconds(waitSeconds).toNanos()) {
      Thread.sleep(POLL.toMillis());
      status = sdk.confirmRegistration(user);
    }
    Stop.unlessOk(status, user);
  }

  /** A person types it twice, and may try again. A script gives it once. */
  private static void choosePin(PinfoldSdk sdk, User user) throws Stop {
    PinReader reader = new PinReader();
    while (true) {
      char[] pin = reader.read("Choose a PIN of " + user.pinLength() + " digits: ");
      boolean mayRetry = reader.isInteractive() && pin.length > 0;
      char[] again = mayRetry ? reader.read("Once more: ") : pin;
      Status status =
          Arrays.equals(pin, again)
              ? sdk.finishRegistration(user, pin)
              : new Status(Status.Code.INVALID_PIN, "The two PINs differ.");
      Arrays.fill(pin, '\0');
      Arrays.fill(again, '\0');
      if (!mayRetry || status.code() != Status.Code.INVALID_PIN) {
        Stop.unlessOk(status, user);
        return;
      }
      System.err.println(status.message());
    }
  }
}
