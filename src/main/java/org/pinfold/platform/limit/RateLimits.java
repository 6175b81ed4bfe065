package org.pinfold.platform.limit;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.secret.Vault;
import org.pinfold.platform.text.TimeFormat;

/** Counts uses in the database, so that a limit holds across nodes. A rollback undoes the count. */
@Stateless
public class RateLimits {

  /** Whether a use was allowed, and when the count starts again. */
  public record Usage(boolean allowed, Instant windowEnd) {}

  @PersistenceContext EntityManager em;
  @Inject Vault vault;
  @Inject Clock clock;

  @NativeSql("Parallel requests must not all see the last free use")
  public Usage take(RateLimit limit, Object... subject) {
    Instant now = clock.instant();
    Object[] row =
        (Object[])
            em.createNativeQuery(RateLimitCounter.TAKE)
                .setParameter("bucket", vault.digest(limit.name(), subject))
                .setParameter("now", now)
                .setParameter("end", now.plus(limit.window()))
                .getSingleResult();
    return new Usage(
        ((Number) row[0]).intValue() <= limit.allowed(),
        Instant.ofEpochSecond(((Number) row[1]).longValue()));
  }

  /** Takes a use, or refuses with {@code what} was too much and how long to wait. */
  public void require(RateLimit limit, String what, Object... subject) {
    Usage use = take(limit, subject);
    if (!use.allowed()) {
      Duration wait = Duration.between(clock.instant(), use.windowEnd());
      throw new Refusal(
              ErrorCode.TOO_MANY_REQUESTS,
              "%s Try again in %s.".formatted(what, TimeFormat.of(wait)))
          .retryAfter(wait);
    }
  }

  /** Returns a use that turned out to be honest, such as a right guess. */
  public void refund(RateLimit limit, Object... subject) {
    em.createQuery(
            "update RateLimitCounter c set c.used = c.used - 1 where c.bucket = :bucket and c.used > 0")
        .setParameter("bucket", vault.digest(limit.name(), subject))
        .executeUpdate();
  }
}
