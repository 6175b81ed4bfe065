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

class DiallingTest {
  private final AtomicInteger attempts = new AtomicInteger();

  @Test
  void silentDatabaseHoldsUpOneCallerAndIsFoundAgain() {
    Semaphore answers = new Semaphore(1);
    Dialling dialling =
        new Dialling(
            () -> {
              int attempt = attempts.incrementAndGet();
              answers.acquireUninterruptibly();
              if (attempt == 1) {
                throw new SQLException("timed out");
              }
              return null;
            },
            Duration.ofNanos(-1));
    assertThatThrownBy(dialling::open).hasMessage("timed out");

    CompletableFuture<?> probe =
        CompletableFuture.runAsync(() -> assertThatCode(dialling::open).doesNotThrowAnyException());
    await().until(() -> attempts.get() == 2);
    assertThatThrownBy(dialling::open).isInstanceOf(SQLTransientConnectionException.class);

    answers.release();
    probe.join();
    assertThat(dialling.isSilent()).isFalse();
  }

  @Test
  void promptRefusalKeepsNobodyFromTrying() {
    Dialling dialling =
        new Dialling(
            () -> {
              throw new SQLException("refused");
            },
            Duration.ofDays(1));

    assertThatThrownBy(dialling::open).hasMessage("refused");

    assertThat(dialling.isSilent()).isFalse();
  }
}
