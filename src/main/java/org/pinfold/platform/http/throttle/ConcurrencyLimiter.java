package org.pinfold.platform.http.throttle;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Limits how many requests run at once, with a short FIFO queue. The rest are rejected at once, so
 * that those admitted are still answered in time.
 */
final class ConcurrencyLimiter {
  /** Below the pool in web.xml, so that a running request need not wait for a connection. */
  static final int MAX_CONCURRENT = 32;

  private static final int QUEUED_PER_SLOT = 6;

  private final int maxConcurrent;
  private final Duration maxWait;
  private final Semaphore admitted;
  private final Semaphore running;

  ConcurrencyLimiter(int maxConcurrent, Duration maxWait) {
    this.maxConcurrent = maxConcurrent;
    this.maxWait = maxWait;
    this.admitted = new Semaphore(maxConcurrent * (1 + QUEUED_PER_SLOT));
    this.running = new Semaphore(maxConcurrent, true);
  }

  /** A caller that gets true must {@link #release}. */
  boolean tryAcquire() {
    if (!admitted.tryAcquire()) {
      return false;
    }
    try {
      if (running.tryAcquire(maxWait.toNanos(), TimeUnit.NANOSECONDS)) {
        return true;
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    admitted.release();
    return false;
  }

  void release() {
    running.release();
    admitted.release();
  }

  int working() {
    return maxConcurrent - running.availablePermits();
  }

  int waiting() {
    return running.getQueueLength();
  }
}
