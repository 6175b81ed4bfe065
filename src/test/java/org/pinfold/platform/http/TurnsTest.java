package org.pinfold.platform.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;

class TurnsTest {
  @Test
  void beyondTheQueueNobodyWaitsAndThoseInItAreServed() {
    Turns turns = new Turns(1, Duration.ofDays(1));
    assertThat(turns.enter()).isTrue();
    CompletableFuture<List<Boolean>> queue =
        CompletableFuture.supplyAsync(
            () ->
                Http.atOnce(
                    6,
                    i -> {
                      boolean entered = turns.enter();
                      turns.leave();
                      return entered;
                    }));
    await().until(() -> turns.waiting() == 6);

    assertThat(turns.enter()).isFalse();

    turns.leave();
    assertThat(queue.join()).containsOnly(true);
    assertThat(turns.working()).isZero();
  }

  @Test
  void whoeverGivesUpWaitingFreesTheirPlace() {
    Turns turns = new Turns(1, Duration.ofDays(1));
    assertThat(turns.enter()).isTrue();

    // More than there are places. An interrupt ends a wait as running out of patience does.
    for (int i = 0; i < 20; i++) {
      Thread.currentThread().interrupt();
      assertThat(turns.enter()).isFalse();
      assertThat(Thread.interrupted()).isTrue();
    }

    // Had they kept their places, this one would be turned away and not wait.
    CompletableFuture<Boolean> next = CompletableFuture.supplyAsync(turns::enter);
    await().until(() -> turns.waiting() == 1 || next.isDone());
    turns.leave();
    assertThat(next.join()).isTrue();
  }

  @Test
  void nobodyWaitsPastTheirPatience() {
    Turns turns = new Turns(1, Duration.ofMillis(1));
    assertThat(turns.enter()).isTrue();

    assertThat(turns.enter()).isFalse();
  }
}
