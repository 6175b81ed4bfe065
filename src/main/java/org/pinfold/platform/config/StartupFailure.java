package org.pinfold.platform.config;

import jakarta.ejb.ApplicationException;

/** A reason why the server must not start, in one sentence that an operator can act on. */
@ApplicationException(rollback = true)
public final class StartupFailure extends RuntimeException {
  /** Marks the sentence in the server's log, where the launcher looks for it. */
  public static final String PREFIX = "Pinfold cannot start: ";

  private static final long serialVersionUID = 1;

  public StartupFailure(String sentence) {
    super(PREFIX + sentence);
  }
}
