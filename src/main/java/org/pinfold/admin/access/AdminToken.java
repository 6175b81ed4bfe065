package org.pinfold.admin.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.throttle.Throttle;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.secret.Bearer;

/** {@code PINFOLD_ADMIN_TOKEN}, read once at the start. */
@ApplicationScoped
public class AdminToken {
  private static final int ADVISED_LENGTH = 24;

  @Inject ServerSettings settings;
  @Inject Throttle throttle;

  private volatile byte @Nullable [] hash;
  private volatile boolean guessable;

  void onStart(@Observes Boot.Starting starting) {
    settings
        .environment()
        .optionalSecret("PINFOLD_ADMIN_TOKEN")
        .ifPresent(
            token -> {
              guessable = token.length() < ADVISED_LENGTH;
              if (guessable) {
                Logger.getLogger(AdminToken.class.getName())
                    .log(
                        Level.WARNING,
                        "PINFOLD_ADMIN_TOKEN is short enough to guess; use {0} random characters or more",
                        ADVISED_LENGTH);
              }
              hash = new Bearer(token).hash();
            });
  }

  public boolean is(Bearer presented) {
    byte[] expected = hash;
    return expected != null
        && !(guessable && throttle.hasTooManyFailures())
        && presented.hasHash(expected);
  }
}
