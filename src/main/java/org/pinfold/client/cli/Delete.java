package org.pinfold.client.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Never guesses whom it is for, since a token cannot be brought back. */
@Command(name = "delete", description = "Delete a user and their token from this device.")
final class Delete extends DeviceCommand {
  @Parameters(paramLabel = "USER", description = "The user ID.")
  String userId = "";

  @Override
  Report run() throws Stop {
    if (userId.isEmpty()) {
      throw new Stop(Report.misuse("Name the user to delete."));
    }
    Account account = account(userId);
    Stop.unlessOk(account.sdk().deleteUser(account.user()), account.user());
    return Report.done("Deleted " + account.user().id() + " from this device.")
        .about(account.user());
  }
}
