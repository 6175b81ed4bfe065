package org.pinfold.launcher;

import java.io.IOException;
import java.net.URL;
import java.util.Optional;
import java.util.regex.Pattern;

/** The way into the console of a server that nobody can sign in to yet. */
final class FirstAdministrator {
  private static final Pattern HAS_DEVICE = Pattern.compile("\"activeDevices\"\\s*:\\s*[1-9]");
  private static final Pattern URL = Pattern.compile("\"url\"\\s*:\\s*\"([^\"]+)\"");

  private FirstAdministrator() {}

  /** A one-time link for the name {@code admin}, unless some administrator has a device. */
  static Optional<String> link(Node server) throws IOException, InterruptedException {
    if (HAS_DEVICE.matcher(server.require("GET", "/admin/api/administrators", "").body()).find()) {
      return Optional.empty();
    }
    // If that name is revoked there is no link, which is no reason not to start.
    String invitation =
        server.send("POST", "/admin/api/administrators", "{\"userId\": \"admin\"}").body();
    return URL.matcher(invitation).results().findFirst().map(url -> url.group(1));
  }
}
