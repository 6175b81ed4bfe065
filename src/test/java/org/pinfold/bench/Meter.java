package org.pinfold.bench;

import java.util.Locale;
import java.util.concurrent.ExecutionException;

/** Runs loads on one server, and prints a row of the report for each. */
record Meter(Usage server, Usage postgres, Statements statements) {
  private static final Usage DRIVER = new Usage(ProcessHandle.current());
  private static final int WARM_UP_STEP = 30;

  record Reading(Load.Times times, double serverMillis, long megabytes) {
    double perSecond() {
      return times.perSecond();
    }
  }

  static void printHeading() {
    String columns = "%-34s %9s %7s %7s %7s %9s %7s %6s %9s%n";
    System.out.printf(
        columns, "", "sign-ins", "p50", "p99", "server", "database", "driver", "SQL", "resident");
    System.out.printf(
        columns, "", "a second", "ms", "ms", "CPU ms", "CPU ms", "CPU ms", "each", "MB");
  }

  /** In steps, whose rows show whether the compiler has settled. */
  void warmUp(String name, UserPool users, int clients, int seconds)
      throws InterruptedException, ExecutionException {
    for (int done = 0; done < seconds; done += WARM_UP_STEP) {
      int step = Math.min(WARM_UP_STEP, seconds - done);
      measure("  warming %s, %d s".formatted(name, done + step), new Load(users, clients, 0, step));
    }
  }

  Reading measure(String name, Load load) throws InterruptedException, ExecutionException {
    System.out.printf("%-34s ", name);
    System.out.flush();
    statements.reset();
    long serverBefore = server.ownCpuMillis();
    long postgresBefore = postgres.cpuMillis();
    long driverBefore = DRIVER.ownCpuMillis();
    Load.Times times = load.run();
    double signIns = times.sorted().size();
    Reading reading =
        new Reading(
            times, (server.ownCpuMillis() - serverBefore) / signIns, server.residentMegabytes());
    System.out.printf(
        Locale.ROOT,
        "%9.1f %7.1f %7.1f %7.2f %9.2f %7.2f %6.1f %9d%n",
        times.perSecond(),
        times.millisAt(0.5),
        times.millisAt(0.99),
        reading.serverMillis(),
        (postgres.cpuMillis() - postgresBefore) / signIns,
        (DRIVER.ownCpuMillis() - driverBefore) / signIns,
        statements.count() / signIns,
        reading.megabytes());
    return reading;
  }
}
