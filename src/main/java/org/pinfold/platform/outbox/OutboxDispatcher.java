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
import org.pinfold.platform.lifecycle.BackgroundTasks;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.metrics.Metrics;
import org.pinfold.platform.secret.Vault;

/**
 * Hands due messages to their handlers. Each kind has a few threads of its own and holds no
 * database connection while it delivers, so a dead peer delays neither sign-ins nor other kinds.
 */
@ApplicationScoped
public class OutboxDispatcher {
  private static final Logger LOG = Logger.getLogger(OutboxDispatcher.class.getName());
  private static final int THREADS_PER_KIND = 4;

  private record Worker(OutboxHandler handler, Semaphore threads) {}

  @Inject Outbox outbox;
  @Inject Vault vault;
  @Inject Metrics metrics;
  @Inject BackgroundTasks background;
  @Inject Instance<OutboxHandler> handlers;

  private final Map<String, Worker> workers = new ConcurrentHashMap<>();

  void onStart(@Observes Boot.Starting starting) {
    handlers.forEach(
        handler ->
            workers.put(handler.kind(), new Worker(handler, new Semaphore(THREADS_PER_KIND))));
    background.runEvery(
        Duration.ofSeconds(2), "Reading the outbox", () -> outbox.kindsDue().forEach(this::wake));
  }

  void onEnqueued(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Enqueued posted) {
    wake(posted.kind());
  }

  private void wake(String kind) {
    Worker worker = workers.get(kind);
    if (worker != null && worker.threads().tryAcquire()) {
      background.runNow("Delivering " + kind, () -> drain(worker));
    }
  }

  private void drain(Worker worker) {
    try {
      Stream.generate(() -> outbox.claim(worker.handler().kind()))
          .takeWhile(Optional::isPresent)
          .forEach(next -> deliver(worker.handler(), next.orElseThrow()));
    } finally {
      worker.threads().release();
    }
  }

  private void deliver(OutboxHandler handler, OutboxMessage queued) {
    try {
      handler.deliver(queued.message(vault));
      metrics.countDelivery(handler.kind(), true);
      outbox.delivered(queued);
    } catch (IOException e) {
      LOG.log(
          Level.WARNING,
          "Delivering {0} failed and will be tried again: {1}",
          new Object[] {handler.kind(), e.toString()});
      metrics.countDelivery(handler.kind(), false);
      outbox.postpone(queued);
    }
  }
}
