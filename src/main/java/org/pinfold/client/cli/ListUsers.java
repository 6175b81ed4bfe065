package org.pinfold.client.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the users on this device.")
final class ListUsers extends DeviceCommand {
  @Override
  Report run() throws Stop {
    List<Account> accounts = accounts();
    int width = accounts.stream().mapToInt(account -> account.user().id().length()).max().orElse(0);
    String table =
        accounts.stream()
            .map(account -> row(account, width))
            .collect(joining(System.lineSeparator()));
    return Report.done(accounts.isEmpty() ? "No users are enrolled here." : table)
        .with("users", accounts.stream().map(ListUsers::json).toList());
  }

  private static String row(Account account, int width) {
    String id = account.user().id();
    return "%s%s  %-20s  %s"
        .formatted(
            id,
            " ".repeat(width - id.length()),
            account.user().state(),
            account.sdk().projectUrl());
  }

  private static Map<String, String> json(Account account) {
    return new TreeMap<>(
        Map.of(
            "userId", account.user().id(),
            "state", account.user().state().name(),
            "deviceName", account.user().deviceName(),
            "url", account.sdk().projectUrl().toString()));
  }
}
