package org.pinfold.directory.credential;

/**
 * The two forms of M-Pin. A device speaks only the one that it enrolled with. The names are stored.
 */
public enum Dialect {
  /** With a key of the device's own. */
  TRUST,
  /** With daily time permits. */
  CLASSIC
}
