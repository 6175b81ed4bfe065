package org.pinfold.authority;

import java.util.stream.Stream;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.config.StartupFailure;

/** What this installation is: {@code PINFOLD_ROLE}. */
enum NodeRole {
  SERVER,
  AUTHORITY;

  static NodeRole of(ServerSettings settings) {
    String given = settings.environment().optional("PINFOLD_ROLE").orElse("server");
    return Stream.of(values())
        .filter(role -> role.name().equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(() -> new StartupFailure("PINFOLD_ROLE must be server or authority."));
  }
}
