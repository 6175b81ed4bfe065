package org.pinfold.platform;

import org.jspecify.annotations.Nullable;

/**
 * Something that belongs in the audit log, fired as a CDI event inside the transaction that does
 * it. It holds no secret.
 */
public record Occurrence(
    Kind kind,
    String projectId,
    @Nullable String userId,
    @Nullable String deviceName,
    @Nullable String detail) {

  /** The names are stored. */
  public enum Kind {
    ENROLMENT,
    SIGN_IN,
    FAILURE,
    BLOCK,
    REVOCATION,
    RESTORATION,
    /** Anything else that an administrator did. */
    CHANGE
  }
}
