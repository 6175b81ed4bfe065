package org.pinfold.harness;

/**
 * The base of integration tests. They share one server and run side by side, so each works in a
 * project of its own. One that touches the whole server is marked {@code @Isolated}.
 */
public abstract class ServerTest {
  static final SharedResource<SharedServer> WILDFLY =
      new SharedResource<>(
          () ->
              Boolean.getBoolean("it.attach")
                  ? AttachedServer.attach()
                  : SharedWildFly.start("shared"));

  protected static Server server() {
    return WILDFLY.get();
  }

  /** Stops the shared server's PostgreSQL, runs the steps, and starts it again. */
  protected static void withoutDatabase(Runnable steps) {
    WILDFLY.get().withoutDatabase(steps);
  }
}
