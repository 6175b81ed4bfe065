package org.pinfold.client.cli;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pinfold.client.sdk.FileStorage;
import org.pinfold.client.sdk.PinfoldSdk;
import org.pinfold.client.sdk.Storage;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What every command has: a store, the projects in it, and a report at its end. */
abstract class DeviceCommand implements Callable<Integer> {
  @ParentCommand @Nullable Main main;

  @Option(
      names = "--url",
      paramLabel = "URL",
      defaultValue = "${env:PINFOLD_URL:-}",
      description = "The project's URL (or set PINFOLD_URL). Needed to enrol the first user.")
  String url = "";

  @Option(
      names = "--store",
      paramLabel = "FILE",
      defaultValue = "${env:PINFOLD_STORE:-}",
      description =
          "Where tokens are kept (or set PINFOLD_STORE). Default: ~/.config/pinfold/users.json")
  String store = "";

  abstract Report run() throws Stop, InterruptedException;

  @Override
  public final Integer call() throws InterruptedException {
    Report report;
    try {
      report = run();
    } catch (Stop stop) {
      report = stop.report;
    }
    return report.print(main != null && main.json);
  }

  /** The project that was named, or else all that the store knows. */
  final List<PinfoldSdk> projects() throws Stop {
    Storage storage = new FileStorage(store.isEmpty() ? FileStorage.defaultFile() : Path.of(store));
    try {
      List<URI> urls =
          url.isBlank()
              ? Stop.valueOf(PinfoldSdk.listProjects(storage))
              : List.of(new URI(url.strip()));
      return urls.stream().map(project -> new PinfoldSdk(project, storage)).toList();
    } catch (URISyntaxException e) {
      throw new Stop(Report.misuse("The project's URL is malformed: " + e.getReason() + "."));
    } catch (IllegalArgumentException e) {
      throw new Stop(Report.misuse(String.valueOf(e.getMessage())));
    }
  }

  final List<Account> accounts() throws Stop {
    List<Account> accounts = new ArrayList<>();
    for (PinfoldSdk sdk : projects()) {
      Stop.valueOf(sdk.listUsers()).forEach(user -> accounts.add(new Account(sdk, user)));
    }
    return accounts;
  }

  /** The one user of that ID, or without an ID the only user that there is. */
  final Account account(String userId) throws Stop {
    List<Account> found =
        accounts().stream()
            .filter(account -> userId.isEmpty() || account.user().isNamed(userId))
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new Stop(
        Report.misuse(
            found.isEmpty()
                ? "No such user is enrolled here. See \"pinfold list\" and \"pinfold enrol --help\"."
                : "Several users are enrolled here. Name one, and its project with --url if need be; see \"pinfold list\"."));
  }
}
