package org.pinfold.client.cli;

import org.pinfold.client.sdk.AuthenticationData;
import org.pinfold.client.sdk.User;
import picocli.CommandLine.Command;

@Command(
    name = "login",
    description = "Prove the PIN. With --json, this gives a JWT for the application's back end.")
final class LogIn extends UserCommand {
  @Override
  Report run(Account account) throws Stop {
    User user = account.user();
    AuthenticationData data =
        Stop.valueOf(
            account.authenticate(pin -> account.sdk().finishAuthentication(user, pin)), user);
    return Report.done("Logged in as " + data.userId() + ".").about(user).with("jwt", data.jwt());
  }
}
