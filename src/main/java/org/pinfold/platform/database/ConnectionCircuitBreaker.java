package org.pinfold.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Opens connections. After an attempt has timed out, only one at a time is made and the others fail
 * at once, so that an unreachable database holds up few requests.
 */
final class ConnectionCircuitBreaker {
  /** Opens one connection. */
  interface Connector {
    Connection connect() throws SQLException;
  }

  private final Connector connector;
  private final Duration timeoutThreshold;
  private final Semaphore probe = new Semaphore(1);
  private volatile boolean tripped;

  ConnectionCircuitBreaker(Connector line, Duration slow) {
    this.connector = line;
    this.timeoutThreshold = slow;
  }

  /** Whether the last attempt timed out, so that an idle connection is not worth checking. */
  boolean isTripped() {
    return tripped;
  }

  Connection connect() throws SQLException {
    boolean probing = tripped;
    if (probing && !probe.tryAcquire()) {
      throw new SQLTransientConnectionException("The database does not answer.", "08001");
    }
    long start = System.nanoTime();
    try {
      Connection connection = connector.connect();
      tripped = false;
      return connection;
    } catch (SQLException e) {
      tripped = System.nanoTime() - start > timeoutThreshold.toNanos();
      throw e;
    } finally {
      if (probing) {
        probe.release();
      }
    }
  }
}
