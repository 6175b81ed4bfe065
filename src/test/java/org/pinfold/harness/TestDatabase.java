package org.pinfold.harness;

import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.Map;
import org.awaitility.Awaitility;
import org.pinfold.launcher.Children;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Postgres;
import org.pinfold.launcher.Secret;

/** PostgreSQL run by the test itself, which can therefore take it away for a while. */
final class TestDatabase implements AutoCloseable {
  private final Postgres postgres;
  private final int port;
  private Children children = new Children();

  TestDatabase(Postgres postgres, int port) {
    this.postgres = postgres;
    this.port = port;
  }

  /** To the launcher's PostgreSQL in that home, whoever runs it. */
  static Connection connect(Home home) {
    return Installation.unchecked(
        () ->
            DriverManager.getConnection(
                new Postgres(Installation.CHECKOUT, home).url(),
                Postgres.NAME,
                home.read(Secret.DB_PASSWORD)));
  }

  /** Returns the variables that lead a server here. */
  Map<String, String> start() {
    children = new Children();
    return Installation.unchecked(() -> postgres.start(port, children));
  }

  void stopDuring(Runnable outage) {
    close();
    try {
      outage.run();
    } finally {
      // The pool checks only sockets that have rested; a shorter outage could fail a later test.
      Awaitility.await().pollDelay(Duration.ofSeconds(1)).until(() -> true);
      start();
    }
  }

  @Override
  public void close() {
    children.close();
  }
}
