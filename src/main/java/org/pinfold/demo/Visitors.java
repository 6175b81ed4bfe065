package org.pinfold.demo;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pinfold.platform.http.request.Cookies;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;

/**
 * Keeps each visitor's store under a cookie, and finds it again for a back-channel logout. An
 * application of your own would use its HTTP session for this.
 */
@ApplicationScoped
public class Visitors {
  private final Cache<Bearer, Map<String, String>> byCookie =
      Caffeine.newBuilder()
          .expireAfterAccess(Duration.ofMinutes(30))
          .maximumSize(10_000)
          .executor(Runnable::run)
          .build();

  private final Cache<String, Map<String, String>> byPinfoldSession =
      Caffeine.newBuilder().weakValues().executor(Runnable::run).build();

  @Inject Cookies cookies;

  Map<String, String> store(DemoSite site) {
    return cookies
        .get(cookieName(site))
        .map(byCookie::getIfPresent)
        .orElseGet(() -> keep(site, new ConcurrentHashMap<>()));
  }

  /** A new cookie, so that one planted before the sign-in is worth nothing. */
  void signedIn(DemoSite site, String pinfoldSession) {
    Map<String, String> store = store(site);
    cookies.get(cookieName(site)).ifPresent(byCookie::invalidate);
    byPinfoldSession.put(pinfoldSession, keep(site, store));
  }

  void signOut(String pinfoldSession) {
    Optional.ofNullable(byPinfoldSession.getIfPresent(pinfoldSession)).ifPresent(Map::clear);
  }

  private Map<String, String> keep(DemoSite site, Map<String, String> store) {
    Bearer cookie = Bearer.random();
    byCookie.put(cookie, store);
    cookies.set(cookieName(site), cookie, null);
    return store;
  }

  private static String cookieName(DemoSite site) {
    return "pinfold-demo-" + Fields.jsonName(site);
  }
}
