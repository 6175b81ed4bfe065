package org.pinfold.client.cli;

import picocli.CommandLine.Command;

@Command(name = "logout", description = "Sign out the browser that was last approved.")
final class LogOut extends UserCommand {
  @Override
  Report run(Account account) throws Stop {
    Stop.unlessOk(account.sdk().tryLogout(account.user()), account.user());
    return Report.done("The browser is signed out.").about(account.user());
  }
}
