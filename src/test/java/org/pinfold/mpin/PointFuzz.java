package org.pinfold.mpin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pinfold.fuzz.FuzzTarget;

/** Both libraries take the same points, and an accepted point has just one encoding. */
public final class PointFuzz implements FuzzTarget {
  private final MPin legacy = Implementation.BN254CX_ON_MILAGRO.mpin();
  private final MPin milagro = Implementation.BLS381_ON_MILAGRO.mpin();
  private final MPin fastest = Curve.BLS381.mpin();

  @Override
  public List<byte[]> seeds() {
    return Stream.of(legacy, milagro)
        .flatMap(
            mpin ->
                Stream.of(
                    mpin.identityPoint(new byte[1], null).bytes(),
                    mpin.serverSecretShare(mpin.randomScalar()).bytes()))
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    boolean inG1 = accepts(milagro::checkG1, input);
    boolean inG2 = accepts(milagro::checkG2, input);
    assertThat(accepts(fastest::checkG1, input)).isEqualTo(inG1);
    assertThat(accepts(fastest::checkG2, input)).isEqualTo(inG2);
    return inG1 || inG2 || accepts(legacy::checkG1, input) || accepts(legacy::checkG2, input);
  }

  private static boolean accepts(Function<byte[], Encoded> check, byte[] input) {
    try {
      assertThat(check.apply(input).bytes()).isEqualTo(input);
      return true;
    } catch (InvalidPoint refused) {
      return false;
    }
  }
}
