package org.pinfold.mpin;

/**
 * Bytes that are no acceptable point. The message is a predicate, such as "is not on the curve",
 * that reads well after a field's name and never repeats the input.
 */
public final class InvalidPoint extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidPoint(String predicate) {
    super(predicate);
  }
}
