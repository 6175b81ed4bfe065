package org.pinfold.platform.http.throttle;

import io.github.bucket4j.TimeMeter;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.http.request.Route;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.text.TimeFormat;

/**
 * Limits what one address may ask without credentials, and how often it may send wrong ones. It
 * counts in memory, so that it costs a sign-in no statement, and for each route apart, so that a
 * flood of one closes no other.
 */
@ApplicationScoped
public class Throttle {
  @Inject ServerSettings settings;
  @Inject Caller caller;

  private TokenBuckets requests;
  private TokenBuckets failures;

  @PostConstruct
  void configure() {
    Environment environment = settings.environment();
    requests =
        new TokenBuckets(
            environment.positiveNumber("PINFOLD_REQUESTS_PER_MINUTE", 600),
            TimeMeter.SYSTEM_NANOTIME);
    failures =
        new TokenBuckets(
            environment.positiveNumber("PINFOLD_WRONG_CREDENTIALS_PER_MINUTE", 60),
            TimeMeter.SYSTEM_NANOTIME);
  }

  /** Creating this bean checks the settings. */
  void onStart(@Observes Boot.Starting starting) {}

  void admit(Route route) {
    caller.setRoute(route);
    if (route.isRateLimited()) {
      limitUnlessAuthenticated();
    }
  }

  /**
   * For a route that serves both back ends and strangers, once it knows which this is. So strangers
   * at a back end's address cannot use up its requests.
   */
  public void limitUnlessAuthenticated() {
    if (!caller.isLocal() && !caller.isAuthenticated()) {
      Optional<Duration> wait = requests.take(keyFor(caller.route().orElseThrow().name()));
      if (wait.isPresent()) {
        throw tooMany("Too many requests", wait.get());
      }
    }
  }

  /** Takes the request off the count if its caller has authenticated. */
  public void refundIfAuthenticated(Route route) {
    if (route.isRateLimited() && !caller.isLocal() && caller.isAuthenticated()) {
      requests.refund(keyFor(route.name()));
    }
  }

  /**
   * Counts credentials that were found wrong, and past the limit gives the answer to send instead.
   * Right ones are never refused: anyone can send wrong ones from a shared address.
   */
  Optional<Refusal> countFailure() {
    return failureKey()
        .flatMap(failures::take)
        .map(wait -> tooMany("Too many wrong credentials", wait));
  }

  /** For a secret that is short enough to guess, and so must not be tested past the limit. */
  public boolean hasTooManyFailures() {
    return failureKey().flatMap(failures::peek).isPresent();
  }

  private Optional<String> failureKey() {
    return caller
        .route()
        .filter(route -> !caller.isLocal())
        .map(route -> keyFor(route.credentialGroup()));
  }

  private String keyFor(String place) {
    return caller.network() + " " + place;
  }

  private static Refusal tooMany(String what, Duration wait) {
    Duration rounded = Duration.ofSeconds(wait.toSeconds() + 1);
    return new Refusal(
            ErrorCode.TOO_MANY_REQUESTS,
            "%s came from your network. Try again in %s.".formatted(what, TimeFormat.of(rounded)))
        .retryAfter(rounded);
  }
}
