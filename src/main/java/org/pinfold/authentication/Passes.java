package org.pinfold.authentication;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.Dialect;
import org.pinfold.directory.MpinId;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.Scalar;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Rows;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/**
 * The two passes of M-Pin. Both look the same for a right PIN, a wrong one and a blocked device.
 */
@Stateless
public class Passes {
  @PersistenceContext EntityManager em;
  @Inject Devices devices;
  @Inject Proofs proofs;
  @Inject Approvals approvals;
  @Inject Clock clock;

  /** Pass 1: takes the commitment U, and only then draws the challenge y. */
  public Scalar challenge(Project project, MpinId mpinId, byte[] u, Purpose purpose) {
    if (purpose == Purpose.OTP) {
      project.phone().requireOtp();
    }
    Device device = devices.get(project, mpinId, Dialect.TRUST);
    return draw(device, Points.g1(device.curve(), "U", u), purpose);
  }

  /** The same for a classic device, whose commitment includes its permit. */
  public Scalar challengeClassic(Project project, MpinId mpinId, byte[] ut) {
    Device device = devices.get(project, mpinId, Dialect.CLASSIC);
    return draw(device, Points.g1(device.curve(), "UT", ut), null);
  }

  private Scalar draw(Device device, G1 commitment, @Nullable Purpose purpose) {
    Scalar y = device.curve().mpin().randomScalar();
    em.createNativeQuery(Challenge.REPLACE)
        .setParameter("device", device.id())
        .setParameter("commitment", commitment.bytes())
        .setParameter("y", y.bytes())
        .setParameter("purpose", purpose == null ? "" : purpose.name())
        .setParameter("expires", clock.instant().plus(Challenge.LIFETIME))
        .executeUpdate();
    return y;
  }

  /** Pass 2: tests and counts the answer V, and returns the authOTT that fetches the verdict. */
  public Bearer answer(Project project, MpinId mpinId, byte[] v, @Nullable Approval approval) {
    Device device = devices.lock(project, mpinId, Dialect.TRUST);
    G1 answer = Points.g1(device.curve(), "V", v);
    Challenge challenge = consumeChallenge(device);
    return judge(project, device, challenge, answer, challenge.purpose().orElseThrow(), approval);
  }

  /** The same for a classic device, which only now says what it wants. */
  public Bearer answerClassic(
      Project project, MpinId mpinId, byte[] v, Purpose purpose, @Nullable Approval approval) {
    Device device = devices.lock(project, mpinId, Dialect.CLASSIC);
    G1 answer = Points.g1(device.curve(), "V", v);
    return judge(project, device, consumeChallenge(device), answer, purpose, approval);
  }

  private Bearer judge(
      Project project,
      Device device,
      Challenge challenge,
      G1 answer,
      Purpose purpose,
      @Nullable Approval approval) {
    // client-js sends a stale access ID with other scopes.
    Approvals.Result checked =
        purpose == Purpose.OIDC ? approvals.check(project, device, approval) : null;
    byte[] accessIdHash =
        checked instanceof Approvals.Admitted admitted ? admitted.accessIdHash() : null;
    Verdict verdict =
        checked instanceof Approvals.Barred barred
            ? barred.verdict()
            : proofs.test(project, device, challenge.answeredBy(device, answer));
    if (verdict == Verdict.RIGHT) {
      devices.recordSuccess(device);
    }
    Bearer ott = Bearer.random();
    em.persist(new Attempt(ott, project, device, purpose, verdict, accessIdHash, clock.instant()));
    return ott;
  }

  private Challenge consumeChallenge(Device device) {
    return Rows.first(
            Challenge.class,
            em.createNativeQuery(Challenge.CONSUME, Challenge.class)
                .setParameter("device", device.id())
                .setParameter("now", clock.instant()))
        .orElseThrow(
            () ->
                new Refusal(
                    Fault.INVALID_CHALLENGE,
                    "The challenge is unknown, used or expired. Start again with pass 1."));
  }
}
