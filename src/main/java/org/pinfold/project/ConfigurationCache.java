package org.pinfold.project;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Recently read projects and applications, detached and shared between threads. A change shows at
 * once on the node that made it and within two seconds on the others.
 */
@ApplicationScoped
public class ConfigurationCache {
  /** A project, one of its applications or its keys were changed. */
  public record Changed() {}

  public static final Duration TIME_TO_LIVE = Duration.ofSeconds(2);

  private record Key(Class<?> type, String id) {}

  private final Cache<Key, Configurable> cache =
      Caffeine.newBuilder()
          .expireAfterWrite(TIME_TO_LIVE)
          .maximumSize(10_000)
          .executor(Runnable::run)
          .build();

  private final AtomicLong changes = new AtomicLong();

  @Inject ConfigurationLoader source;

  Project project(String id) {
    return find(Project.class, id).orElseThrow(Projects::unknown);
  }

  /**
   * Loads outside the cache's lock: a thread that holds a connection must not wait for one that
   * needs one.
   */
  public <T extends Configurable> Optional<T> find(Class<T> type, String id) {
    // PostgreSQL fails on a NUL, which credentials in a header can carry this far.
    if (id.indexOf('\0') >= 0) {
      return Optional.empty();
    }
    Key key = new Key(type, id);
    Configurable cached = cache.getIfPresent(key);
    if (cached != null) {
      return Optional.of(type.cast(cached));
    }
    long changesBefore = changes.get();
    Optional<T> loaded = source.load(type, id);
    loaded.ifPresent(snapshot -> cache.put(key, snapshot));
    // What was read just before a change must not be kept after it.
    if (changes.get() != changesBefore) {
      cache.invalidate(key);
    }
    return loaded;
  }

  void invalidate(@Observes(during = TransactionPhase.AFTER_COMPLETION) Changed changed) {
    changes.incrementAndGet();
    cache.invalidateAll();
  }
}
