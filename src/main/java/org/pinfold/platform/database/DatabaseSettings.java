package org.pinfold.platform.database;

import static java.util.Objects.requireNonNull;

import java.util.Properties;
import javax.sql.DataSource;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.StartupFailure;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** Where PostgreSQL is, and how long to wait for it. */
final class DatabaseSettings {
  static final int CONNECT_SECONDS = 3;
  private static final int REPLY_SECONDS = 30;
  private static final int NO_LIMIT = 0;

  private final String url;
  private final String user;
  private final String password;

  private DatabaseSettings(String url, String user, String password) {
    this.url = url;
    this.user = user;
    this.password = password;
  }

  static DatabaseSettings from(Environment environment) {
    return new DatabaseSettings(
        environment.requiredSecret("PINFOLD_DB_URL"),
        environment.requiredSecret("PINFOLD_DB_USER"),
        environment.requiredSecret("PINFOLD_DB_PASSWORD"));
  }

  DataSource forRequests() {
    return source(REPLY_SECONDS);
  }

  /** A migration of a large table, or the wait for another node's, takes as long as it takes. */
  DataSource forMigration() {
    return source(NO_LIMIT);
  }

  private DataSource source(int replySeconds) {
    Properties defaults = new Properties();
    PGProperty.APPLICATION_NAME.set(defaults, "Pinfold");
    PGProperty.CONNECT_TIMEOUT.set(defaults, CONNECT_SECONDS);
    PGProperty.LOGIN_TIMEOUT.set(defaults, CONNECT_SECONDS * 2);
    PGProperty.SOCKET_TIMEOUT.set(defaults, replySeconds);
    PGProperty.TCP_KEEP_ALIVE.set(defaults, true);
    // The detail of a constraint violation quotes the row, which may hold a secret.
    PGProperty.LOG_SERVER_ERROR_DETAIL.set(defaults, false);
    Properties chosen = Driver.parseURL(url, defaults);
    if (chosen == null) {
      // Without quoting it, since it may hold a password.
      throw new StartupFailure(
          "PINFOLD_DB_URL must look like jdbc:postgresql://host:5432/database.");
    }

    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(url);
    for (String name : defaults.stringPropertyNames()) {
      source.setProperty(requireNonNull(PGProperty.forName(name)), chosen.getProperty(name));
    }
    source.setUser(user);
    source.setPassword(password);
    return source;
  }
}
