package org.pinfold.authentication.mpin;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import org.pinfold.handoff.Handoff;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.NativeSql;

/**
 * Keeps an old signature from completing a new handoff. A signature does not cover the handoff, so
 * it must be no older than the handoff, and the server must not have seen it before.
 */
@JoinsTransaction
public class SeenSignatures {
  /** For a device whose clock is behind. */
  private static final Duration BEHIND = Duration.ofMinutes(5);

  /** After this, any handoff that is still open began too late for the signature. */
  private static final Duration KEPT = BEHIND.plus(Handoff.ROUND).plus(Handoff.SHORT_ROUND);

  @PersistenceContext EntityManager em;

  void requireMadeFor(Handoff handoff, Signature signature) {
    Instant made = Instant.ofEpochSecond(signature.timestamp());
    if (made.isBefore(handoff.requester().time().minus(BEHIND))) {
      throw Refusal.ofField(
          "timestamp", "is from before this request. Sign it anew, and check the device's clock");
    }
  }

  /** Notes a right signature, and says whether it is new. */
  @NativeSql("Of two requests with one signature, only one inserts the row")
  boolean add(Signature signature) {
    return em.createNativeQuery(
                "insert into seen_signature values (:digest, :expires) on conflict do nothing")
            .setParameter("digest", signature.digest())
            .setParameter("expires", Instant.ofEpochSecond(signature.timestamp()).plus(KEPT))
            .executeUpdate()
        == 1;
  }
}
