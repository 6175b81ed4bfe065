package org.pinfold.authority;

import org.pinfold.identity.Cid;

/**
 * The server for which shares are kept. Its name starts the name of each, so two servers with a
 * project of the same ID share nothing.
 */
public record ShareOwner(String name) {
  static final ShareOwner THIS_SERVER = new ShareOwner("own");

  static ShareOwner of(Cid server) {
    return new ShareOwner(server.toString());
  }

  String id(String path) {
    return name + "/" + path;
  }

  /** The project's ID if it is a row of this database, and else an empty string. */
  String localProject(ShareName share) {
    return equals(THIS_SERVER) ? share.projectId() : "";
  }
}
