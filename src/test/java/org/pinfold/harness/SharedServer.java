package org.pinfold.harness;

/** The server that most integration tests share. */
interface SharedServer extends LocalServer, AutoCloseable {
  int managementPort();

  /** Stops PostgreSQL, runs the steps, and starts it again. */
  void withoutDatabase(Runnable steps);
}
