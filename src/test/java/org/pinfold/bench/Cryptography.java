package org.pinfold.bench;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.Callable;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.pinfold.mpin.Curve;

/** Milliseconds of CPU for what no sign-in can do without, with the server's libraries and JDK. */
final class Cryptography {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Cryptography() {}

  static double check(Curve curve) throws Exception {
    MPinBenchmark benchmark = new MPinBenchmark();
    benchmark.library = MPinBenchmark.Library.valueOf(curve.name());
    benchmark.enrolAndAnswer();
    return millis(benchmark::check);
  }

  static double signature() throws Exception {
    RSASSASigner signer = new RSASSASigner(new RSAKeyGenerator(2048).generate());
    return millis(() -> signer.sign(new JWSHeader(JWSAlgorithm.RS256), new byte[600]));
  }

  /** Keycloak's default: Argon2id, five passes over 7 MB. */
  static double passwordHash() throws Exception {
    Argon2BytesGenerator argon2 = new Argon2BytesGenerator();
    argon2.init(
        new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
            .withIterations(5)
            .withMemoryAsKB(7168)
            .withSalt(new byte[16])
            .build());
    return millis(() -> argon2.generateBytes(new byte[36], new byte[32]));
  }

  /** The best of several half seconds, since the first ones run before the compiler has. */
  private static double millis(Callable<?> work) throws Exception {
    double best = Double.MAX_VALUE;
    for (int round = 0; round < 6; round++) {
      long start = THREADS.getCurrentThreadCpuTime();
      long spent = 0;
      int times = 0;
      for (; spent < 500_000_000; times++) {
        work.call();
        spent = THREADS.getCurrentThreadCpuTime() - start;
      }
      best = Math.min(best, spent / 1e6 / times);
    }
    return best;
  }
}
