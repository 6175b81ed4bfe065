package org.pinfold.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConfigurationCacheTest {
  @Test
  @SuppressWarnings("UnnecessaryAssignment") // No container injects here.
  void whatAChangeOvertookWhileItWasReadIsReadAgain() {
    ConfigurationCache cache = new ConfigurationCache();
    cache.source =
        new ConfigurationLoader() {
          @Override
          public <T extends Configurable> Optional<T> load(Class<T> type, String id) {
            cache.invalidate(new ConfigurationCache.Changed());
            return Optional.of(type.cast(new Project(id, Instant.EPOCH)));
          }
        };

    Project overtaken = cache.find(Project.class, "shop").orElseThrow();

    assertThat(cache.find(Project.class, "shop").orElseThrow()).isNotSameAs(overtaken);
  }
}
