package org.pinfold.platform.http.throttle;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.EstimationProbe;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.Optional;

/**
 * A token bucket for each caller, in this node's memory. A caller may burst to five minutes' worth.
 */
final class TokenBuckets {
  private static final Duration BURST = Duration.ofMinutes(5);
  private static final int CALLERS = 50_000;

  private final long perMinute;
  private final TimeMeter time;

  // A bucket that rested this long is full, so forgetting it changes nothing.
  private final Cache<String, Bucket> buckets =
      Caffeine.newBuilder()
          .expireAfterAccess(BURST)
          .maximumSize(CALLERS)
          .executor(Runnable::run)
          .build();

  TokenBuckets(int perMinute, TimeMeter time) {
    this.perMinute = perMinute;
    this.time = time;
  }

  /** Takes a use, or tells how long it is until there is one. */
  Optional<Duration> take(String caller) {
    ConsumptionProbe use =
        buckets.get(caller, unused -> fullBucket()).tryConsumeAndReturnRemaining(1);
    return use.isConsumed()
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(use.getNanosToWaitForRefill()));
  }

  /** The same answer as {@link #take}, without taking. */
  Optional<Duration> peek(String caller) {
    return Optional.ofNullable(buckets.getIfPresent(caller))
        .map(bucket -> bucket.estimateAbilityToConsume(1))
        .filter(use -> !use.canBeConsumed())
        .map(EstimationProbe::getNanosToWaitForRefill)
        .map(Duration::ofNanos);
  }

  void refund(String caller) {
    Optional.ofNullable(buckets.getIfPresent(caller)).ifPresent(bucket -> bucket.addTokens(1));
  }

  private Bucket fullBucket() {
    return Bucket.builder()
        .withCustomTimePrecision(time)
        .addLimit(
            limit ->
                limit
                    .capacity(perMinute * BURST.toMinutes())
                    .refillGreedy(perMinute, Duration.ofMinutes(1)))
        .build();
  }
}
