package org.pinfold.mpin;

/** Every curve on every library. blst is built directly, so that no fallback can stand in. */
enum Implementation {
  BN254CX_ON_MILAGRO,
  BLS381_ON_MILAGRO,
  BLS381_ON_BLST;

  MPin mpin() {
    return switch (this) {
      case BN254CX_ON_MILAGRO -> Curve.BN254CX.pureJava();
      case BLS381_ON_MILAGRO -> Curve.BLS381.pureJava();
      case BLS381_ON_BLST -> new Protocol(Curve.BLS381, new Blst());
    };
  }
}
