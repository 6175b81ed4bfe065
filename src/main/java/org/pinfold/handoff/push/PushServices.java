package org.pinfold.handoff.push;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.config.StartupFailure;
import org.pinfold.platform.input.WebAddress;
import org.pinfold.platform.lifecycle.Boot;

/**
 * The push services that this server posts to. A subscription's endpoint comes from a browser, and
 * could otherwise aim the server at anything that it can reach.
 */
@ApplicationScoped
public class PushServices {
  private static final String SETTING = "PINFOLD_PUSH_SERVICES";

  /** Those of Chrome, of Chromium builds outside its stable channel, Firefox, Safari and Edge. */
  private static final String USUAL =
      "https://fcm.googleapis.com,https://jmt17.google.com,https://updates.push.services.mozilla.com,https://*.push.apple.com,https://*.notify.windows.com";

  private static final Pattern ENTRY =
      Pattern.compile("(https?://)(\\*\\.)?([a-z0-9-]+(?:\\.[a-z0-9-]+)*)(:(?:[0-9]+|\\*))?/?");

  private List<Pattern> origins = List.of();

  void onStart(@Observes Boot.Starting starting, ServerSettings settings) {
    configure(settings.environment());
  }

  void configure(Environment environment) {
    String setting = environment.optional(SETTING).orElse(USUAL).toLowerCase(Locale.ROOT);
    origins =
        setting.equals("none")
            ? List.of()
            : Stream.of(setting.split("[,\\s]+", 0)).map(PushServices::pattern).toList();
  }

  boolean allow(URI endpoint) {
    String origin =
        (endpoint.getScheme() + "://" + endpoint.getRawAuthority()).toLowerCase(Locale.ROOT);
    return WebAddress.isPrivateChannel(endpoint)
        && origins.stream().anyMatch(allowed -> allowed.matcher(origin).matches());
  }

  private static Pattern pattern(String entry) {
    Matcher parts = ENTRY.matcher(entry);
    if (!parts.matches() || (entry.startsWith("http:") && !WebAddress.isLoopback(parts.group(3)))) {
      throw new StartupFailure(
          SETTING + " must be none, or list origins such as https://*.push.example.com.");
    }
    String port = Objects.requireNonNullElse(parts.group(4), "");
    return Pattern.compile(
        parts.group(1)
            + (parts.group(2) == null ? "" : "[a-z0-9.-]+\\.")
            + Pattern.quote(parts.group(3))
            + port.replace("*", "[0-9]+"));
  }
}
