package org.pinfold.authority;

import org.pinfold.identity.Cid;

/**
 * The server for which shares are kept. Its name starts the name of each, so two servers with a
 * project of the same ID share nothing.
 */
public record Customer(String name) {
  static final Customer THIS_SERVER = new Customer("own");

  static Customer of(Cid server) {
    return new Customer(server.toString());
  }

  String id(String path) {
    return name + "/" + path;
  }

  /** The project's ID if it is a row of this database, and else an empty string. */
  String localProject(ShareName share) {
    return equals(THIS_SERVER) ? share.projectId() : "";
  }
}
