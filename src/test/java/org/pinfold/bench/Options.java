package org.pinfold.bench;

import java.util.List;
import org.pinfold.mpin.Curve;
import picocli.CommandLine.Option;

/** What a run measures, and for how long. */
final class Options {
  /** The devices on all curves together, before {@link #devices} adds more. */
  static final int BASE_DEVICES = 10_000;

  enum Rival {
    KEYCLOAK
  }

  @Option(
      names = "--against",
      paramLabel = "keycloak",
      description = "Measure Keycloak's password sign-in too.")
  Rival against;

  @Option(
      names = "--curve",
      split = ",",
      paramLabel = "CURVE",
      defaultValue = "BLS381,BN254CX",
      description = "Default: ${DEFAULT-VALUE}. The first is used for all that follows its peak.")
  List<Curve> curves;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Load on each server before it is measured (${DEFAULT-VALUE}).")
  int warmUp = 300;

  @Option(
      names = "--seconds",
      paramLabel = "SECONDS",
      description = "Length of each measurement (${DEFAULT-VALUE}).")
  int seconds = 30;

  @Option(
      names = "--clients",
      paramLabel = "N",
      description = "Sign-ins under way at once (${DEFAULT-VALUE}).")
  int clients = 8;

  @Option(
      names = "--rate",
      paramLabel = "N",
      description = "Sign-ins a second for the run at a fixed rate (half of the peak).")
  int rate;

  @Option(
      names = "--soak",
      paramLabel = "MINUTES",
      description = "Go on at full load, with a row each minute.")
  int soak;

  @Option(
      names = "--devices",
      paramLabel = "N",
      description = "At the end, grow from 10,000 devices to N and measure again.")
  int devices = BASE_DEVICES;

  @Option(names = "--sql", description = "List the statements of a sign-in.")
  boolean sql;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Throws {@link IllegalArgumentException} for the first value that is out of range. */
  void check() {
    within("--warm-up", warmUp, 0, 3600);
    within("--seconds", seconds, 1, 3600);
    within("--clients", clients, 1, 100);
    within("--rate", rate, 0, 100_000);
    within("--soak", soak, 0, 600);
    within("--devices", devices, BASE_DEVICES, 10_000_000);
  }

  private static void within(String name, int value, int least, int limit) {
    if (value < least || value > limit) {
      throw new IllegalArgumentException("%s must be from %d to %d.".formatted(name, least, limit));
    }
  }
}
