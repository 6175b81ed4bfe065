package org.pinfold.harness;

import java.sql.Connection;
import java.util.Map;

/** The one database of a {@link Cluster}. Backing up and restoring follow docs/operations.md. */
public interface ClusterDatabase extends AutoCloseable {
  /** Starts it, or starts it again, and returns the variables that lead a node to it. */
  Map<String, String> start();

  /** A direct connection, for the caller to close. */
  Connection connect();

  /** Sends SIGKILL to all of PostgreSQL's processes. */
  void crash();

  void backUp();

  /** Destroys the data, and brings the backup up in its place. */
  void restore();

  @Override
  void close();
}
