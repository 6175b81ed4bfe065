package org.pinfold.demo;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps each visitor's store in their HTTP session, and finds it again for a back-channel logout.
 */
@ApplicationScoped
public class Visitors {
  private static final class Store extends ConcurrentHashMap<String, String> {
    private static final long serialVersionUID = 1;
  }

  private final Cache<String, Store> byPinfoldSession =
      Caffeine.newBuilder().weakValues().executor(Runnable::run).build();

  @Inject HttpServletRequest request;

  Map<String, String> store(DemoSite site) {
    return storeOf(site);
  }

  /** A new session ID, so that one planted before the sign-in is worth nothing. */
  void signedIn(DemoSite site, String pinfoldSession) {
    request.changeSessionId();
    byPinfoldSession.put(pinfoldSession, storeOf(site));
  }

  void signOut(String pinfoldSession) {
    Optional.ofNullable(byPinfoldSession.getIfPresent(pinfoldSession)).ifPresent(Store::clear);
  }

  private synchronized Store storeOf(DemoSite site) {
    HttpSession session = request.getSession();
    if (session.getAttribute(site.name()) == null) {
      session.setAttribute(site.name(), new Store());
    }
    return (Store) session.getAttribute(site.name());
  }
}
