package org.pinfold.mpin;

import static java.lang.System.Logger.Level.WARNING;

/** Tries blst once, on first use, so that nothing else ever loads a jblst class. */
final class FastestBls381 {
  static final MPin MPIN = load();

  private FastestBls381() {}

  private static MPin load() {
    try {
      return new Protocol(Curve.BLS381, new Blst());
    } catch (LinkageError e) {
      System.getLogger(FastestBls381.class.getName())
          .log(
              WARNING,
              "blst did not load on {0} {1}, so BLS12-381 runs on Milagro, about ten times slower."
                  + " blst needs a binary for this platform and a java.io.tmpdir that allows"
                  + " execution. Cause: {2}",
              System.getProperty("os.name"),
              System.getProperty("os.arch"),
              e.getCause() == null ? e : e.getCause());
      return Curve.BLS381.pureJava();
    }
  }
}
