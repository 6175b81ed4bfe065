package org.pinfold.platform.expiry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import org.pinfold.platform.lifecycle.BackgroundTasks;
import org.pinfold.platform.lifecycle.Boot;

/** Sweeps expired rows away once a minute, in short transactions. */
@ApplicationScoped
public class ExpiryJob {
  @Inject ExpiredRows expired;
  @Inject BackgroundTasks background;

  void onStart(@Observes Boot.Starting starting) {
    background.runEvery(Duration.ofMinutes(1), "Sweeping expired rows", this::sweep);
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
