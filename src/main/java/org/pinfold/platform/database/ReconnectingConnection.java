package org.pinfold.platform.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A pooled connection that replaces its broken socket, but only between transactions: work that the
 * database lost must fail. Without it, a restart of PostgreSQL would need a restart of Pinfold.
 *
 * <p>The servers' own pool validation cannot replace it. Payara has it, but WildFly gives a data
 * source from web.xml none, so HealthIT fails without this class. A data source in WildFly's own
 * configuration could have it, but then a stock server would need setting up, and could not read
 * the password from its file.
 */
final class ReconnectingConnection implements InvocationHandler {
  /** A socket used this recently is not checked, which spares a busy server the round trip. */
  static final Duration VALIDATION_INTERVAL = Duration.ofMillis(500);

  private static final int CHECK_SECONDS = 2;

  private final ConnectionCircuitBreaker database;
  private Connection physical;
  private long lastUsed = System.nanoTime();
  private boolean autoCommit = true;
  private boolean inTransaction;
  private boolean closed;

  private ReconnectingConnection(ConnectionCircuitBreaker database) throws SQLException {
    this.database = database;
    this.physical = database.connect();
  }

  static Connection wrap(ConnectionCircuitBreaker database) throws SQLException {
    return (Connection)
        Proxy.newProxyInstance(
            ReconnectingConnection.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            new ReconnectingConnection(database));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A connection equals only itself.
  public synchronized @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws Throwable {
    switch (method.getName()) {
      case "equals" -> {
        return proxy == arguments[0];
      }
      case "hashCode" -> {
        return System.identityHashCode(proxy);
      }
      case "isClosed" -> {
        return closed;
      }
      case "getAutoCommit" -> {
        return autoCommit;
      }
      case "close", "abort" -> closed = true;
      case "setAutoCommit" -> {
        setAutoCommit((Boolean) arguments[0]);
        return null;
      }
      case "commit", "rollback" -> {
        if (method.getParameterCount() == 0) {
          endTransaction(method.getName().equals("commit"));
          return null;
        }
      }
      case "createStatement", "prepareStatement", "prepareCall", "setSavepoint" -> {
        reconnectIfBroken();
        inTransaction = !autoCommit;
      }
      // Neither of these may throw a plain SQLException.
      case "toString", "setClientInfo" -> {}
      default -> reconnectIfBroken();
    }
    try {
      return method.invoke(physical, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private void setAutoCommit(boolean wanted) throws SQLException {
    if (wanted && inTransaction) {
      endTransaction(true); // JDBC 4.3 §10.1.1: changing the mode commits.
    }
    if (!physical.isClosed()) {
      physical.setAutoCommit(wanted);
    }
    autoCommit = wanted;
  }

  private void endTransaction(boolean commit) throws SQLException {
    if (!inTransaction) {
      return;
    }
    inTransaction = false;
    if (commit) {
      physical.commit();
      return;
    }
    try {
      physical.rollback();
    } catch (SQLException broken) {
      // PostgreSQL rolls back what a closed connection began.
      physical.close();
    }
  }

  private void reconnectIfBroken() throws SQLException {
    long now = System.nanoTime();
    boolean idle = now - lastUsed > VALIDATION_INTERVAL.toNanos();
    lastUsed = now;
    if (closed || inTransaction) {
      return;
    }
    if (physical.isClosed()
        || (idle && (database.isTripped() || !physical.isValid(CHECK_SECONDS)))) {
      physical.close();
      physical = database.connect();
      physical.setAutoCommit(autoCommit);
    }
  }
}
