package org.pinfold.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.MPin;
import org.pinfold.mpin.Proof;
import org.pinfold.mpin.Prover;
import org.pinfold.mpin.Scalar;

/** The server's mathematics for one authentication, from the bytes of U and V to the verdict. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(1)
public class MPinBenchmark {
  private static final int PIN = 1234;

  public enum Library {
    BLS381,
    BLS381_PURE_JAVA,
    BN254CX
  }

  @Param public Library library;

  private MPin mpin;
  private G2 serverSecret;
  private G2 publicKey;
  private G1 identity;
  private Scalar y;
  private byte[] u;
  private byte[] v;

  @Setup
  public void enrolAndAnswer() {
    mpin =
        switch (library) {
          case BLS381 -> Curve.BLS381.mpin();
          case BLS381_PURE_JAVA -> Curve.BLS381.pureJava();
          case BN254CX -> Curve.BN254CX.mpin();
        };
    Prover prover = new Prover(mpin);
    Prover.DeviceKey key = prover.keyPair();
    Scalar master = mpin.randomScalar();
    serverSecret = mpin.serverSecretShare(master);
    publicKey = key.publicKey();
    identity = mpin.identityPoint(new byte[] {1}, publicKey);
    G1 token =
        prover.token(identity, List.of(mpin.multiply(identity, master)), key.privateKey(), PIN);
    Prover.Commitment commitment = prover.commit(identity);
    y = mpin.randomScalar();
    u = commitment.point().bytes();
    v = prover.answer(commitment, y, identity, token, PIN, null).bytes();
    if (!check()) {
      throw new IllegalStateException("The benchmark's proof must hold");
    }
  }

  @Benchmark
  public boolean check() {
    return mpin.verify(
        new Proof(identity, publicKey, mpin.checkG1(u), y, mpin.checkG1(v)), serverSecret);
  }
}
