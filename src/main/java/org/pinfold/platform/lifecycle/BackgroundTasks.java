package org.pinfold.platform.lifecycle;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs work on the server's own threads, outside any request, until the application stops. */
@ApplicationScoped
public class BackgroundTasks {
  private static final Logger LOG = Logger.getLogger(BackgroundTasks.class.getName());

  @Resource(lookup = "java:comp/DefaultManagedScheduledExecutorService")
  ManagedScheduledExecutorService scheduler;

  @Resource(lookup = "java:comp/DefaultManagedThreadFactory")
  ManagedThreadFactory threads;

  private final List<Future<?>> schedules = new CopyOnWriteArrayList<>();
  private ExecutorService workers;

  @PostConstruct
  void start() {
    // A server's default executor may have as little as one thread, which one slow peer would hold.
    workers = Executors.newCachedThreadPool(threads);
  }

  public void runEvery(Duration period, String name, Runnable task) {
    schedules.add(
        scheduler.scheduleWithFixedDelay(
            logged(name, task), period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS));
  }

  /** Starts the task on a thread of its own. The caller bounds how many run at once. */
  public void runNow(String name, Runnable task) {
    workers.execute(logged(name, task));
  }

  @PreDestroy
  void stop() {
    schedules.forEach(schedule -> schedule.cancel(false));
    workers.shutdownNow();
  }

  private static Runnable logged(String name, Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException e) {
        LOG.log(
            Level.WARNING,
            "{0} failed and will be tried again: {1}",
            new Object[] {name, e.toString()});
      }
    };
  }
}
