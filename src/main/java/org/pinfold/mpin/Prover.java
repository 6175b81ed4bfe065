package org.pinfold.mpin;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The device's side of M-Pin. Thread-safe. */
public final class Prover {
  private static final int LARGEST_PIN = 999_999;

  private final MPin mpin;
  private final Curve curve;

  public Prover(MPin mpin) {
    this.mpin = mpin;
    this.curve = mpin.curve();
  }

  /** The key of a device in the Trust dialect: z, and z⁻¹·Q. */
  public record DeviceKey(Scalar privateKey, G2 publicKey) {}

  /** The first pass: a point to send, and the secret x behind it. It answers one challenge. */
  public static final class Commitment {
    private final Scalar secret;
    private final G1 point;
    private final AtomicBoolean answered = new AtomicBoolean();

    private Commitment(Scalar secret, G1 point) {
      this.secret = secret;
      this.point = point;
    }

    public G1 point() {
      return point;
    }

    /** Two answers under one x would give away the client secret. */
    private Scalar spend() {
      if (answered.getAndSet(true)) {
        throw new IllegalStateException("This commitment has been answered. Make a new one.");
      }
      return secret;
    }
  }

  public DeviceKey keyPair() {
    Scalar z = mpin.randomScalar();
    Scalar inverse = Scalar.reduce(z.value().modInverse(curve.order()), curve);
    return new DeviceKey(z, mpin.serverSecretShare(inverse));
  }

  /** What the device keeps: z·(sum of shares) − pin·A. A classic device has no private key. */
  public G1 token(G1 identity, List<G1> shares, @Nullable Scalar privateKey, int pin) {
    G1 sum =
        shares.stream()
            .reduce(mpin::add)
            .orElseThrow(() -> new IllegalArgumentException("A token needs at least one share"));
    G1 secret = privateKey == null ? sum : mpin.multiply(sum, privateKey);
    return mpin.add(secret, times(identity, pinValue(pin).negate()));
  }

  /** Commits to A, or to A + T where there is a time permit. */
  public Commitment commit(G1 identity) {
    Scalar x = mpin.randomScalar();
    return new Commitment(x, mpin.multiply(identity, x));
  }

  /** V = −(x + y)·(token + pin·A + permit). Here {@code identity} is always A alone. */
  public G1 answer(
      Commitment commitment, Scalar y, G1 identity, G1 token, int pin, @Nullable G1 permit) {
    G1 secret = mpin.add(token, times(identity, pinValue(pin)));
    G1 permitted = permit == null ? secret : mpin.add(secret, permit);
    return times(permitted, commitment.spend().value().add(y.value()).negate());
  }

  private G1 times(G1 point, BigInteger factor) {
    return mpin.multiply(point, Scalar.reduce(factor, curve));
  }

  private static BigInteger pinValue(int pin) {
    if (pin < 0 || pin > LARGEST_PIN) {
      throw new IllegalArgumentException("A PIN has at most six digits");
    }
    return BigInteger.valueOf(pin);
  }
}
