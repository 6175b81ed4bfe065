package org.pinfold.oidc.authorize;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.pinfold.platform.http.Cookies;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Client;

/**
 * The cookies that bind flows to this browser. Each flow has its own, so tabs cannot spoil each
 * other. A value is {@code opened.clientId.secret}: the cookie outlives its flow, and then still
 * tells where the person came from.
 */
@ApplicationScoped
public class FlowCookies {
  private static final String PREFIX = "pinfold-flow-";
  private static final Duration LIFETIME = Duration.ofDays(1);

  /** All of them go with every request, and proxies limit a header to some 8 KB. */
  private static final int MOST = 20;

  @Inject Cookies cookies;
  @Inject Clock clock;

  /** Sets the flow's cookie to a new secret, and returns that. */
  Bearer issue(UUID flowId, Client client) {
    Bearer value =
        new Bearer(clock.millis() + "." + client.id() + "." + Bearer.lettersAndDigits(24).value());
    cookies.set(PREFIX + flowId, value, LIFETIME);
    return value;
  }

  /** Keeps that flow's cookie and the newest others. */
  void dropOldest(UUID except) {
    cookies.startingWith(PREFIX).stream()
        .filter(cookie -> !cookie.name().equals(PREFIX + except))
        .sorted(Comparator.comparing((Cookies.Cookie cookie) -> cookie.value().value()).reversed())
        .skip(MOST - 1)
        .forEach(cookie -> cookies.clear(cookie.name()));
  }

  /** Over plain HTTP a planted cookie can stand beside the real one. */
  List<Bearer> of(UUID flowId) {
    return cookies.startingWith(PREFIX + flowId).stream().map(Cookies.Cookie::value).toList();
  }

  Optional<String> clientIdOf(UUID flowId) {
    return of(flowId).stream()
        .map(value -> value.value().split("\\.", -1))
        .filter(parts -> parts.length == 3)
        .map(parts -> parts[1])
        .findFirst();
  }

  void clear(UUID flowId) {
    cookies.clear(PREFIX + flowId);
  }
}
