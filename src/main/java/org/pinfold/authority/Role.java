package org.pinfold.authority;

import java.util.stream.Stream;
import org.pinfold.platform.Settings;
import org.pinfold.platform.StartupFailure;

/** What this installation is: {@code PINFOLD_ROLE}. */
enum Role {
  SERVER,
  AUTHORITY;

  static Role of(Settings settings) {
    String given = settings.environment().optional("PINFOLD_ROLE").orElse("server");
    return Stream.of(values())
        .filter(role -> role.name().equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(() -> new StartupFailure("PINFOLD_ROLE must be server or authority."));
  }
}
