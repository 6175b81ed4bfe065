package org.pinfold.mpin;

import java.util.logging.Logger;

/** Tries blst once, on first use, so that nothing else ever loads a jblst class. */
final class FastestBls381 {
  static final MPin MPIN = load();

  private FastestBls381() {}

  private static MPin load() {
    try {
      return new Protocol(Curve.BLS381, new Blst());
    } catch (LinkageError e) {
      Logger.getLogger(FastestBls381.class.getName())
          .warning(
              ("blst did not load on %s %s, so BLS12-381 runs on Milagro, about ten times"
                      + " slower. blst needs a binary for this platform and a java.io.tmpdir"
                      + " that allows execution. Cause: %s")
                  .formatted(
                      System.getProperty("os.name"),
                      System.getProperty("os.arch"),
                      e.getCause() == null ? e : e.getCause()));
      return Curve.BLS381.pureJava();
    }
  }
}
