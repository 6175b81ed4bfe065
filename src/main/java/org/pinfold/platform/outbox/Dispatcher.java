package org.pinfold.platform.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.pinfold.platform.Background;
import org.pinfold.platform.Boot;
import org.pinfold.platform.metrics.Metrics;
import org.pinfold.platform.secret.Vault;

/**
 * Hands due messages to their couriers. Each kind has a few threads of its own and holds no
 * database connection while it delivers, so a dead peer delays neither sign-ins nor other kinds.
 */
@ApplicationScoped
public class Dispatcher {
  private static final Logger LOG = Logger.getLogger(Dispatcher.class.getName());
  private static final int THREADS_PER_KIND = 4;

  private record Lane(Courier courier, Semaphore threads) {}

  @Inject Outbox outbox;
  @Inject Vault vault;
  @Inject Metrics metrics;
  @Inject Background background;
  @Inject Instance<Courier> couriers;

  private final Map<String, Lane> lanes = new ConcurrentHashMap<>();

  void onStart(@Observes Boot.Starting starting) {
    couriers.forEach(
        courier -> lanes.put(courier.kind(), new Lane(courier, new Semaphore(THREADS_PER_KIND))));
    background.every(
        Duration.ofSeconds(2), "Reading the outbox", () -> outbox.kindsDue().forEach(this::wake));
  }

  void onPosted(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Posted posted) {
    wake(posted.kind());
  }

  private void wake(String kind) {
    Lane lane = lanes.get(kind);
    if (lane != null && lane.threads().tryAcquire()) {
      background.now("Delivering " + kind, () -> drain(lane));
    }
  }

  private void drain(Lane lane) {
    try {
      Stream.generate(() -> outbox.claim(lane.courier().kind()))
          .takeWhile(Optional::isPresent)
          .forEach(next -> deliver(lane.courier(), next.orElseThrow()));
    } finally {
      lane.threads().release();
    }
  }

  private void deliver(Courier courier, Parcel parcel) {
    try {
      courier.deliver(parcel.message(vault));
      metrics.triedToDeliver(courier.kind(), true);
      outbox.delivered(parcel);
    } catch (IOException e) {
      LOG.log(
          Level.WARNING,
          "Delivering {0} failed and will be tried again: {1}",
          new Object[] {courier.kind(), e.toString()});
      metrics.triedToDeliver(courier.kind(), false);
      outbox.postpone(parcel);
    }
  }
}
