package org.pinfold.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Opens connections. Once the database has kept one attempt waiting in vain, only one at a time is
 * made and the others fail at once, so that a host that has gone silent holds up few requests.
 */
final class Dialling {
  /** Opens one connection. */
  interface Line {
    Connection open() throws SQLException;
  }

  private final Line line;
  private final Duration slow;
  private final Semaphore probe = new Semaphore(1);
  private volatile boolean silent;

  Dialling(Line line, Duration slow) {
    this.line = line;
    this.slow = slow;
  }

  /** Whether the last attempt timed out, so that a resting connection is not worth checking. */
  boolean isSilent() {
    return silent;
  }

  Connection open() throws SQLException {
    boolean probing = silent;
    if (probing && !probe.tryAcquire()) {
      throw new SQLTransientConnectionException("The database does not answer.", "08001");
    }
    long start = System.nanoTime();
    try {
      Connection connection = line.open();
      silent = false;
      return connection;
    } catch (SQLException e) {
      silent = System.nanoTime() - start > slow.toNanos();
      throw e;
    } finally {
      if (probing) {
        probe.release();
      }
    }
  }
}
