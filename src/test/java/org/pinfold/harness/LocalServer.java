package org.pinfold.harness;

import static org.pinfold.harness.Installation.unchecked;

import java.nio.file.Path;
import java.sql.Connection;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Secret;

/** A server whose token, database and log are where the launcher keeps them. */
public interface LocalServer extends Server {
  Home home();

  @Override
  default String adminToken() {
    return unchecked(() -> home().read(Secret.ADMIN_TOKEN));
  }

  @Override
  default Connection database() {
    return TestDatabase.connect(home());
  }

  @Override
  default Path log() {
    return home().serverLog();
  }
}
