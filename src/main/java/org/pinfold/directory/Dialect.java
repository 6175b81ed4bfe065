package org.pinfold.directory;

/** The two forms of M-Pin. A device speaks only the one that it enrolled with. */
public enum Dialect {
  /** With a key of the device's own. */
  TRUST,
  /** With daily time permits. */
  CLASSIC
}
