package org.pinfold.client.cli;

import java.util.ArrayList;
import java.util.List;
import org.pinfold.client.sdk.SessionDetails;
import org.pinfold.client.sdk.User;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "approve", description = "Sign in the browser that shows an access number.")
final class Approve extends DeviceCommand {
  @Parameters(
      paramLabel = "NUMBER",
      arity = "1..*",
      description = "The access number, with or without spaces, or the text of a QR code.")
  List<String> parts = new ArrayList<>();

  @Option(
      names = {"-u", "--user"},
      paramLabel = "USER",
      description = UserCommand.WHICH)
  String userId = "";

  @Override
  Report run() throws Stop {
    Account account = account(userId);
    User user = account.user();
    String number = String.join(" ", parts);
    SessionDetails waiting = Stop.valueOf(account.sdk().getSessionDetails(number), user);
    System.err.println(
        "Signing in to "
            + waiting.application()
            + (waiting.address().isEmpty()
                ? ""
                : " (" + waiting.browser() + ", " + waiting.address() + ")")
            + ". Go on only if you started this yourself.");
    if (!waiting.foreignOrigin().isEmpty()) {
      System.err.println(
          "Warning: " + waiting.foreignOrigin() + " asked, which is no page of this project.");
    }
    if (waiting.otherNetwork()) {
      System.err.println("Warning: that browser is on another network than this computer.");
    }
    Stop.unlessOk(
        account.authenticate(pin -> account.sdk().finishAuthenticationAn(user, pin, number)), user);
    return Report.done("The browser is signed in as " + user.id() + ".")
        .about(user)
        .with("canLogout", account.sdk().canLogout(user));
  }
}
