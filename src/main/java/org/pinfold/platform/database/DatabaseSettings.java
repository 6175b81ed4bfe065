package org.pinfold.platform.database;

import javax.sql.DataSource;
import org.pinfold.platform.Environment;
import org.pinfold.platform.StartupFailure;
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
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setApplicationName("Pinfold");
    source.setConnectTimeout(CONNECT_SECONDS);
    source.setLoginTimeout(CONNECT_SECONDS * 2);
    source.setSocketTimeout(replySeconds);
    source.setTcpKeepAlive(true);
    // The detail of a constraint violation quotes the row, which may hold a secret.
    source.setLogServerErrorDetail(false);
    try {
      source.setUrl(url);
    } catch (IllegalArgumentException e) {
      // Without the cause: it quotes the URL, which may hold a password.
      throw new StartupFailure(
          "PINFOLD_DB_URL must look like jdbc:postgresql://host:5432/database.");
    }
    source.setUser(user);
    source.setPassword(password);
    return source;
  }
}
