package org.pinfold.harness;

import org.junit.jupiter.api.extension.RegisterExtension;

/** The base of integration tests. They share one server, so each works in a project of its own. */
public abstract class ServerTest {
  @RegisterExtension
  private static final SharedResource<SharedWildFly> WILDFLY =
      new SharedResource<>(SharedWildFly::start);

  protected static Server server() {
    return WILDFLY.get();
  }

  /** Stops the shared server's PostgreSQL, runs the steps, and starts it again. */
  protected static void withoutDatabase(Runnable steps) {
    WILDFLY.get().testDatabase.stopDuring(steps);
  }
}
