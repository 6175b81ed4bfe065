package org.pinfold.platform.limit;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** The uses of one {@link RateLimit} by one subject, in the present window. */
@Entity
@Table(name = "rate_limit")
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class RateLimitCounter {
  /** The row stays locked until the caller commits. */
  static final String TAKE =
      """
      insert into rate_limit as r values (:bucket, 1, :end)
      on conflict (bucket) do update set
        used = case when r.expires_at <= :now then 1 else r.used + 1 end,
        expires_at = case when r.expires_at <= :now then :end else r.expires_at end
      returning used, cast(ceil(extract(epoch from expires_at)) as bigint)""";

  @Id private byte[] bucket;
  private int used;
  private Instant expiresAt;

  protected RateLimitCounter() {}
}
