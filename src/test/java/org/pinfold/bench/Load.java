package org.pinfold.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Clients who sign random people in for a while. One failed sign-in ends the benchmark.
 *
 * @param rate sign-ins to begin each second, or 0 for as many as the clients can finish
 */
record Load(UserPool users, int clients, double rate, int seconds) {
  /** Working off a rate far beyond the peak could take hours. */
  private static final int MOST_SECONDS_BEHIND = 30;

  /** The times of all sign-ins in nanoseconds, shortest first, and how long they took together. */
  record Times(List<Long> sorted, double seconds) {
    double perSecond() {
      return sorted.size() / seconds;
    }

    double millisAt(double quantile) {
      return sorted.get((int) Math.ceil(quantile * sorted.size()) - 1) / 1e6;
    }
  }

  Times run() throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      CompletionService<List<Long>> running = new ExecutorCompletionService<>(threads);
      AtomicLong begun = new AtomicLong();
      long start = System.nanoTime();
      for (int i = 0; i < clients; i++) {
        int client = i;
        var unused = running.submit(() -> drive(client, start, begun));
      }
      List<Long> times = new ArrayList<>();
      for (int i = 0; i < clients; i++) {
        times.addAll(running.take().get());
      }
      // At a low rate the last sign-in ends before the time is up.
      double elapsed = Math.max(seconds, (System.nanoTime() - start) / 1e9);
      return new Times(times.stream().sorted().toList(), elapsed);
    } finally {
      threads.shutdownNow();
    }
  }

  private List<Long> drive(int client, long start, AtomicLong begun)
      throws IOException, InterruptedException {
    List<Long> times = new ArrayList<>();
    try (Browser browser = new Browser(users.server())) {
      while (!Thread.interrupted()) {
        // At a fixed rate the clock starts when a sign-in is due, so a stall hides no waiting.
        long due =
            rate == 0 ? System.nanoTime() : start + (long) (begun.getAndIncrement() * 1e9 / rate);
        if (due - start >= TimeUnit.SECONDS.toNanos(seconds)) {
          break;
        }
        if (System.nanoTime() - due > TimeUnit.SECONDS.toNanos(MOST_SECONDS_BEHIND)) {
          throw new IOException(
              "The server is %d s behind at %.0f sign-ins a second. Choose a lower --rate."
                  .formatted(MOST_SECONDS_BEHIND, rate));
        }
        TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
        // A device has one challenge at a time, so no two clients share a person.
        users.signIn(
            browser,
            ThreadLocalRandom.current().nextInt(users.size() / clients) * clients + client);
        times.add(System.nanoTime() - due);
      }
    }
    return times;
  }
}
