package org.pinfold.client.cli;

import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose only argument is a user, given bare or as with {@link Approve}. */
abstract class UserCommand extends DeviceCommand {
  static final String WHICH = "The user ID. Needed only if there are several.";

  @Parameters(paramLabel = "USER", arity = "0..1", description = WHICH)
  String bare = "";

  @Option(
      names = {"-u", "--user"},
      paramLabel = "USER",
      description = "The same.")
  String named = "";

  abstract Report run(Account account) throws Stop;

  @Override
  final Report run() throws Stop {
    if (!bare.isEmpty() && !named.isEmpty()) {
      throw new Stop(Report.misuse("Name the user once."));
    }
    return run(account(bare + named));
  }
}
