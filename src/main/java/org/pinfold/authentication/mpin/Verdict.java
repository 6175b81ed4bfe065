package org.pinfold.authentication.mpin;

/** What became of a proof. Only the first two mean that it was tested. */
public enum Verdict {
  RIGHT,
  WRONG,
  LOCKED_OUT,
  DEAD_HANDOFF,
  WRONG_MATCH
}
