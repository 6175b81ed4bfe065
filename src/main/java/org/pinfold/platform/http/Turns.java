package org.pinfold.platform.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets a few requests work at once and a few more wait, first come first served. The rest are
 * turned away before they cost anything, so that those admitted are still answered in time.
 */
final class Turns {
  /**
   * Below the pool in web.xml, so that a request which has its turn need not wait for a connection.
   */
  static final int MOST = 32;

  private static final int WAITING_FOR_EACH = 6;

  private final int atOnce;
  private final Duration patience;
  private final Semaphore places;
  private final Semaphore turns;

  Turns(int atOnce, Duration patience) {
    this.atOnce = atOnce;
    this.patience = patience;
    this.places = new Semaphore(atOnce * (1 + WAITING_FOR_EACH));
    this.turns = new Semaphore(atOnce, true);
  }

  /** Whoever gets a turn must {@link #leave}. */
  boolean enter() {
    if (!places.tryAcquire()) {
      return false;
    }
    try {
      if (turns.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS)) {
        return true;
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    places.release();
    return false;
  }

  void leave() {
    turns.release();
    places.release();
  }

  int working() {
    return atOnce - turns.availablePermits();
  }

  int waiting() {
    return turns.getQueueLength();
  }
}
