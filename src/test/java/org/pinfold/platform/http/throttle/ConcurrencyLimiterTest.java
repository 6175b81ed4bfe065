package org.pinfold.platform.http.throttle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;

class ConcurrencyLimiterTest {
  @Test
  void beyondTheQueueNobodyWaitsAndThoseInItAreServed() {
    ConcurrencyLimiter limiter = new ConcurrencyLimiter(1, Duration.ofDays(1));
    assertThat(limiter.tryAcquire()).isTrue();
    CompletableFuture<List<Boolean>> queue =
        CompletableFuture.supplyAsync(
            () ->
                Http.atOnce(
                    6,
                    i -> {
                      boolean entered = limiter.tryAcquire();
                      limiter.release();
                      return entered;
                    }));
    await().until(() -> limiter.waiting() == 6);

    assertThat(limiter.tryAcquire()).isFalse();

    limiter.release();
    assertThat(queue.join()).containsOnly(true);
    assertThat(limiter.working()).isZero();
  }

  @Test
  void whoeverGivesUpWaitingFreesTheirPlace() {
    ConcurrencyLimiter limiter = new ConcurrencyLimiter(1, Duration.ofDays(1));
    assertThat(limiter.tryAcquire()).isTrue();

    // More than there are places. An interrupt ends a wait as running out of patience does.
    for (int i = 0; i < 20; i++) {
      Thread.currentThread().interrupt();
      assertThat(limiter.tryAcquire()).isFalse();
      assertThat(Thread.interrupted()).isTrue();
    }

    // Had they kept their places, this one would be turned away and not wait.
    CompletableFuture<Boolean> next = CompletableFuture.supplyAsync(limiter::tryAcquire);
    await().until(() -> limiter.waiting() == 1 || next.isDone());
    limiter.release();
    assertThat(next.join()).isTrue();
  }

  @Test
  void nobodyWaitsPastTheirPatience() {
    ConcurrencyLimiter limiter = new ConcurrencyLimiter(1, Duration.ofMillis(1));
    assertThat(limiter.tryAcquire()).isTrue();

    assertThat(limiter.tryAcquire()).isFalse();
  }
}
