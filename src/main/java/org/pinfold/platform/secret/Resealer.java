package org.pinfold.platform.secret;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pinfold.platform.Background;
import org.pinfold.platform.Boot;

/** Watches for a rotation, and then seals every stored secret again under the newest data key. */
@ApplicationScoped
public class Resealer {
  private static final Duration WATCH = Duration.ofSeconds(2);
  private static final Duration REST = Duration.ofMinutes(1);

  @Inject NodeKeys keys;
  @Inject SealedColumns columns;
  @Inject Rotations rotations;
  @Inject Background background;
  @Inject Clock clock;

  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile Instant restsUntil = Instant.MIN;

  void onStart(@Observes Boot.Starting starting) {
    background.every(WATCH, "Reading the keys", this::watch);
  }

  private void watch() {
    keys.refresh();
    if (keys.keyring().hasOlderKeys()
        && clock.instant().isAfter(restsUntil)
        && busy.compareAndSet(false, true)) {
      background.now("Sealing secrets again", this::reseal);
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
      if (rotations.finish()) {
        restsUntil = clock.instant().plus(REST);
      }
    } finally {
      busy.set(false);
    }
  }
}
