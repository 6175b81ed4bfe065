package org.pinfold.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ConnectionCircuitBreakerTest {
  private final AtomicInteger attempts = new AtomicInteger();

  @Test
  void silentDatabaseHoldsUpOneCallerAndIsFoundAgain() {
    Semaphore answers = new Semaphore(1);
    ConnectionCircuitBreaker breaker =
        new ConnectionCircuitBreaker(
            () -> {
              int attempt = attempts.incrementAndGet();
              answers.acquireUninterruptibly();
              if (attempt == 1) {
                throw new SQLException("timed out");
              }
              return null;
            },
            Duration.ofNanos(-1));
    assertThatThrownBy(breaker::connect).hasMessage("timed out");

    CompletableFuture<?> probe =
        CompletableFuture.runAsync(
            () -> assertThatCode(breaker::connect).doesNotThrowAnyException());
    await().until(() -> attempts.get() == 2);
    assertThatThrownBy(breaker::connect).isInstanceOf(SQLTransientConnectionException.class);

    answers.release();
    probe.join();
    assertThat(breaker.isTripped()).isFalse();
  }

  @Test
  void promptRefusalKeepsNobodyFromTrying() {
    ConnectionCircuitBreaker breaker =
        new ConnectionCircuitBreaker(
            () -> {
              throw new SQLException("refused");
            },
            Duration.ofDays(1));

    assertThatThrownBy(breaker::connect).hasMessage("refused");

    assertThat(breaker.isTripped()).isFalse();
  }
}
