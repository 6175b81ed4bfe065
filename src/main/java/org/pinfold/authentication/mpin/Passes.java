package org.pinfold.authentication.mpin;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.pinfold.authentication.Purpose;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.MpinDevices;
import org.pinfold.directory.credential.Dialect;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.Scalar;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/**
 * The two passes of M-Pin. Both look the same for a right PIN, a wrong one and a blocked device.
 */
@Stateless
public class Passes {
  @PersistenceContext EntityManager em;
  @Inject Devices devices;
  @Inject MpinDevices mpinDevices;
  @Inject ProofVerifier verifier;
  @Inject Approvals approvals;
  @Inject Clock clock;

  /** Pass 1: takes the commitment U, and only then draws the challenge y. */
  public Scalar challenge(Project project, MpinId mpinId, byte[] u, Purpose purpose) {
    if (purpose == Purpose.OTP) {
      project.phone().requireOtp();
    }
    Device device = mpinDevices.get(project, mpinId, Dialect.TRUST);
    return newChallenge(device, Points.g1(device.mpin().curve(), "U", u), purpose);
  }

  /** The same for a classic device, whose commitment includes its permit. */
  public Scalar challengeClassic(Project project, MpinId mpinId, byte[] ut) {
    Device device = mpinDevices.get(project, mpinId, Dialect.CLASSIC);
    return newChallenge(device, Points.g1(device.mpin().curve(), "UT", ut), null);
  }

  @NativeSql("Two passes 1 at once must leave one challenge")
  private Scalar newChallenge(Device device, G1 commitment, @Nullable Purpose purpose) {
    Scalar y = device.mpin().curve().mpin().randomScalar();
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
    Device device = mpinDevices.lock(project, mpinId, Dialect.TRUST);
    G1 answer = Points.g1(device.mpin().curve(), "V", v);
    Challenge challenge = consumeChallenge(device);
    return recordAttempt(
        project, device, challenge, answer, challenge.purpose().orElseThrow(), approval);
  }

  /** The same for a classic device, which only now says what it wants. */
  public Bearer answerClassic(
      Project project, MpinId mpinId, byte[] v, Purpose purpose, @Nullable Approval approval) {
    Device device = mpinDevices.lock(project, mpinId, Dialect.CLASSIC);
    G1 answer = Points.g1(device.mpin().curve(), "V", v);
    return recordAttempt(project, device, consumeChallenge(device), answer, purpose, approval);
  }

  private Bearer recordAttempt(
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
        checked instanceof Approvals.Allowed admitted ? admitted.accessIdHash() : null;
    Verdict verdict =
        checked instanceof Approvals.Denied barred
            ? barred.verdict()
            : verifier.verify(project, device, challenge.answeredBy(device, answer));
    if (verdict == Verdict.RIGHT) {
      devices.recordSuccess(device);
    }
    Bearer ott = Bearer.random();
    em.persist(new Attempt(ott, project, device, purpose, verdict, accessIdHash, clock.instant()));
    return ott;
  }

  @NativeSql("Reads and deletes in one statement, so that y answers one pass 2")
  private Challenge consumeChallenge(Device device) {
    return Rows.first(
            Challenge.class,
            em.createNativeQuery(Challenge.CONSUME, Challenge.class)
                .setParameter("device", device.id())
                .setParameter("now", clock.instant()))
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.INVALID_CHALLENGE,
                    "The challenge is unknown, used or expired. Start again with pass 1."));
  }
}
