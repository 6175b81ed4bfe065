package org.pinfold.platform.limit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import org.pinfold.platform.Background;
import org.pinfold.platform.Boot;

/** Sweeps expired rows away once a minute, in short transactions. */
@ApplicationScoped
public class Sweeper {
  @Inject ExpiredRows expired;
  @Inject Background background;

  void onStart(@Observes Boot.Starting starting) {
    background.every(Duration.ofMinutes(1), "Sweeping expired rows", this::sweep);
  }

  private void sweep() {
    for (String table : expired.tables()) {
      int deleted;
      do {
        deleted = expired.deleteBatch(table);
      } while (deleted == ExpiredRows.BATCH);
    }
  }
}
