package org.pinfold.platform.database;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.StartupFailure;

/**
 * The data source that web.xml declares and the server pools. It finds PostgreSQL through the
 * environment, so that no server needs setting up, and migrates the schema on first use.
 */
public final class PostgresDataSource implements DataSource {
  /** Where to look the pool up. */
  public static final String NAME = "java:app/jdbc/pinfold";

  private static final Logger LOG = Logger.getLogger(PostgresDataSource.class.getName());

  // Static, because a server makes as many instances of this class as it likes.
  private static @Nullable ConnectionCircuitBreaker migrated;

  private static synchronized ConnectionCircuitBreaker migrated() throws SQLException {
    if (migrated == null) {
      try {
        DatabaseSettings settings = DatabaseSettings.from(Environment.ofProcess());
        SchemaMigration.migrate(settings.forMigration());
        migrated =
            new ConnectionCircuitBreaker(
                settings.forRequests()::getConnection, Duration.ofSeconds(1));
      } catch (StartupFailure failure) {
        // The servers' pools drop or bury the cause.
        LOG.severe(failure.getMessage());
        throw new SQLException(failure.getMessage(), failure);
      }
    }
    return migrated;
  }

  @Override
  public Connection getConnection() throws SQLException {
    return ReconnectingConnection.wrap(migrated());
  }

  /** Ignores the placeholder credentials that a server may pass. */
  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    return getConnection();
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return null;
  }

  @Override
  public void setLogWriter(PrintWriter ignored) {}

  @Override
  public int getLoginTimeout() {
    return DatabaseSettings.CONNECT_SECONDS;
  }

  @Override
  public void setLoginTimeout(int ignored) {}

  @Override
  public Logger getParentLogger() {
    return LOG;
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    throw new SQLFeatureNotSupportedException("This data source wraps no other.");
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return false;
  }
}
