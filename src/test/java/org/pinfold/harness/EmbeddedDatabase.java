package org.pinfold.harness;

import java.sql.Connection;
import java.util.Map;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Postgres;

/** The launcher's own PostgreSQL, reached directly. It has no pg_dump, so it is copied at rest. */
final class EmbeddedDatabase implements ClusterDatabase {
  private final Home home;
  private final TestDatabase running;

  EmbeddedDatabase(Home home) {
    this.home = home;
    this.running = new TestDatabase(new Postgres(Installation.CHECKOUT, home), Ports.free());
  }

  @Override
  public Map<String, String> start() {
    return running.start();
  }

  @Override
  public Connection connect() {
    return TestDatabase.connect(home);
  }

  @Override
  public void crash() {
    Shell.killPostgres(home.database());
  }

  @Override
  public void backUp() {
    running.stopDuring(
        () -> run("tar -C \"$PINFOLD_HOME\" -czf pinfold.tar.gz database secrets/db-password"));
  }

  @Override
  public void restore() {
    running.stopDuring(
        () -> {
          run("rm -r \"$PINFOLD_HOME/database\" \"$PINFOLD_HOME/secrets/db-password\"");
          run("tar -C \"$PINFOLD_HOME\" -xpzf pinfold.tar.gz");
        });
  }

  @Override
  public void close() {
    running.close();
  }

  private void run(String script) {
    Shell.run(home.run(), Map.of("PINFOLD_HOME", home.root().toString()), script);
  }
}
