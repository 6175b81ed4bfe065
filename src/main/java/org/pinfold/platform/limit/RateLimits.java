package org.pinfold.platform.limit;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Wording;
import org.pinfold.platform.secret.Vault;

/** Counts uses in the database, so that a limit holds across nodes. A rollback undoes the count. */
@Stateless
public class RateLimits {
  // One statement, so that parallel requests cannot all see the last free use. The row stays locked
  // until the caller commits.
  private static final String TAKE =
      """
      insert into rate_limit as r values (:bucket, 1, :end)
      on conflict (bucket) do update set
        used = case when r.expires_at <= :now then 1 else r.used + 1 end,
        expires_at = case when r.expires_at <= :now then :end else r.expires_at end
      returning used, cast(ceil(extract(epoch from expires_at)) as bigint)""";

  /** Whether a use was allowed, and when the count starts again. */
  public record Use(boolean allowed, Instant windowEnd) {}

  @PersistenceContext EntityManager em;
  @Inject Vault vault;
  @Inject Clock clock;

  public Use take(RateLimit limit, Object... subject) {
    Instant now = clock.instant();
    Object[] row =
        (Object[])
            em.createNativeQuery(TAKE)
                .setParameter("bucket", vault.digest(limit.name(), subject))
                .setParameter("now", now)
                .setParameter("end", now.plus(limit.window()))
                .getSingleResult();
    return new Use(
        ((Number) row[0]).intValue() <= limit.allowed(),
        Instant.ofEpochSecond(((Number) row[1]).longValue()));
  }

  /** Takes a use, or refuses with {@code what} was too much and how long to wait. */
  public void require(RateLimit limit, String what, Object... subject) {
    Use use = take(limit, subject);
    if (!use.allowed()) {
      Duration wait = Duration.between(clock.instant(), use.windowEnd());
      throw new Refusal(
              Fault.TOO_MANY_REQUESTS, "%s Try again in %s.".formatted(what, Wording.of(wait)))
          .retryAfter(wait);
    }
  }

  /** Returns a use that turned out to be honest, such as a right guess. */
  public void giveBack(RateLimit limit, Object... subject) {
    em.createNativeQuery(
            "update rate_limit set used = used - 1 where bucket = :bucket and used > 0")
        .setParameter("bucket", vault.digest(limit.name(), subject))
        .executeUpdate();
  }
}
