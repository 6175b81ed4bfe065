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
    Turns turns = new Turns(1, Duration.ofMillis(1));
    assertThat(turns.enter()).isTrue();
    for (int i = 0; i < 20; i++) {
      assertThat(turns.enter()).isFalse();
    }

    turns.leave();

    assertThat(turns.enter()).isTrue();
  }
}
