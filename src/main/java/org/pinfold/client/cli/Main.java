package org.pinfold.client.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "pinfold",
    description =
        "Makes this computer a Pinfold device. A PIN is read without echo, or as one line of standard input.",
    subcommands = {
      Enrol.class,
      ListUsers.class,
      LogIn.class,
      Approve.class,
      GetOtp.class,
      LogOut.class,
      Delete.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done",
      "1:Not possible in this state, or refused for another reason",
      "2:Wrong usage, or a PIN of the wrong form",
      "3:Wrong PIN",
      "4:Blocked, revoked or not allowed",
      "5:Wrong access number, or expired",
      "6:Not verified yet",
      "7:Network or server trouble: try later",
      "8:Trouble with the store"
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Print one JSON object, for a failure too.")
  boolean json;

  private Main() {}

  public static void main(String[] arguments) {
    // An argument such as @example.com is no file to read more arguments from.
    CommandLine line = new CommandLine(new Main()).setExpandAtFiles(false);
    CommandLine.IParameterExceptionHandler usual = line.getParameterExceptionHandler();
    line.setParameterExceptionHandler(
        (misuse, given) ->
            List.of(given).contains("--json")
                ? Report.misuse(String.valueOf(misuse.getMessage())).print(true)
                : usual.handleParseException(misuse, given));
    System.exit(line.execute(arguments));
  }
}
