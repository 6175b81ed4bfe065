package org.pinfold.platform.health;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.config.StartupFailure;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.secret.Bearer;

/** {@code PINFOLD_METRICS_TOKEN}, which opens the metrics and nothing else. */
@ApplicationScoped
public class MetricsToken {
  private static final int MIN_LENGTH = 24;

  @Inject ServerSettings settings;

  private volatile byte @Nullable [] hash;

  void onStart(@Observes Boot.Starting starting) {
    Optional<String> token = settings.environment().optionalSecret("PINFOLD_METRICS_TOKEN");
    if (token.filter(text -> text.length() < MIN_LENGTH).isPresent()) {
      throw new StartupFailure(
          "PINFOLD_METRICS_TOKEN must be at least %d random characters.".formatted(MIN_LENGTH));
    }
    hash = token.map(text -> new Bearer(text).hash()).orElse(null);
  }

  boolean is(Bearer presented) {
    byte[] expected = hash;
    return expected != null && presented.hasHash(expected);
  }
}
