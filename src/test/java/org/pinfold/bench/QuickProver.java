package org.pinfold.bench;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.bouncycastle.util.BigIntegers;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.Scalar;

/**
 * Makes real proofs with one multiplication each, where a device takes three: devices have their
 * own processors, but the driver shares the server's. It draws on commitments made beforehand,
 * which no device may use twice. The server's work is the same, since every challenge is new.
 */
final class QuickProver {
  private static final int COMMITMENTS = 256;

  record Commitment(BigInteger x, String u) {}

  private final Curve curve;
  private final G1 secret;
  private final List<Commitment> commitments;

  QuickProver(TestDevice device) {
    curve = device.curve;
    secret =
        curve.mpin().add(device.token, times(device.identity, new BigInteger(TestProject.PIN)));
    commitments =
        Stream.generate(() -> new BigInteger(1, curve.mpin().randomScalar().bytes()))
            .limit(COMMITMENTS)
            .map(x -> new Commitment(x, times(device.identity, x).hex()))
            .toList();
  }

  Commitment commit() {
    return commitments.get(ThreadLocalRandom.current().nextInt(COMMITMENTS));
  }

  /** V for the challenge y, both in hexadecimal. */
  String answer(Commitment commitment, String y) {
    return times(secret, commitment.x().add(new BigInteger(y, 16)).negate()).hex();
  }

  private G1 times(G1 point, BigInteger factor) {
    return curve
        .mpin()
        .multiply(
            point,
            Scalar.trusted(
                BigIntegers.asUnsignedByteArray(curve.fieldBytes(), factor.mod(curve.order()))));
  }
}
