package org.pinfold.platform.secret;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pinfold.platform.lifecycle.BackgroundTasks;
import org.pinfold.platform.lifecycle.Boot;

/** Watches for a rotation, and then seals every stored secret again under the newest data key. */
@ApplicationScoped
public class ResealingJob {
  private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);
  private static final Duration PAUSE = Duration.ofMinutes(1);

  @Inject NodeKeys keys;
  @Inject SealedColumns columns;
  @Inject MasterKeyRotation rotation;
  @Inject BackgroundTasks background;
  @Inject Clock clock;

  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile Instant pausedUntil = Instant.MIN;

  void onStart(@Observes Boot.Starting starting) {
    background.runEvery(POLL_INTERVAL, "Reading the keys", this::watch);
  }

  private void watch() {
    keys.refresh();
    if (keys.keyring().hasOlderKeys()
        && clock.instant().isAfter(pausedUntil)
        && busy.compareAndSet(false, true)) {
      background.runNow("Sealing secrets again", this::reseal);
    }
  }

  private void reseal() {
    try {
      for (SealedColumns.Column column : columns.all()) {
        int resealed;
        do {
          resealed = columns.resealBatch(column, keys.keyring());
        } while (resealed == SealedColumns.BATCH);
      }
      if (rotation.finish()) {
        pausedUntil = clock.instant().plus(PAUSE);
      }
    } finally {
      busy.set(false);
    }
  }
}
