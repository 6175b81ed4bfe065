package org.pinfold.platform.http;

import io.github.bucket4j.TimeMeter;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.pinfold.platform.Boot;
import org.pinfold.platform.Environment;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Settings;
import org.pinfold.platform.Wording;

/**
 * Limits what one address may ask without credentials, and how often it may send wrong ones. It
 * counts in memory, so that it costs a sign-in no statement, and for each route apart, so that a
 * flood of one closes no other.
 */
@ApplicationScoped
public class Throttle {
  @Inject Settings settings;
  @Inject Caller caller;

  private Allowance requests;
  private Allowance failures;

  @PostConstruct
  void configure() {
    Environment environment = settings.environment();
    requests =
        new Allowance(
            environment.positiveNumber("PINFOLD_REQUESTS_PER_MINUTE", 600),
            TimeMeter.SYSTEM_NANOTIME);
    failures =
        new Allowance(
            environment.positiveNumber("PINFOLD_WRONG_CREDENTIALS_PER_MINUTE", 60),
            TimeMeter.SYSTEM_NANOTIME);
  }

  /** Creating this bean checks the settings. */
  void onStart(@Observes Boot.Starting starting) {}

  void admit(Route route) {
    caller.reach(route);
    if (route.isRationed()) {
      limitUnlessAuthenticated();
    }
  }

  /**
   * For a route that serves both back ends and strangers, once it knows which this is. So strangers
   * at a back end's address cannot use up its requests.
   */
  public void limitUnlessAuthenticated() {
    if (!caller.isLocal() && !caller.isAuthenticated()) {
      Optional<Duration> wait = requests.take(at(caller.route().orElseThrow().name()));
      if (wait.isPresent()) {
        throw tooMany("Too many requests", wait.get());
      }
    }
  }

  /** Gives a request back whose caller turned out to be known. */
  void settle(Route route) {
    if (route.isRationed() && !caller.isLocal() && caller.isAuthenticated()) {
      requests.giveBack(at(route.name()));
    }
  }

  /**
   * Counts credentials that were found wrong, and past the limit gives the answer to send instead.
   * Right ones are never refused: anyone can send wrong ones from a shared address.
   */
  Optional<Refusal> countFailure() {
    return door().flatMap(failures::take).map(wait -> tooMany("Too many wrong credentials", wait));
  }

  /** For a secret that is short enough to guess, and so must not be tested past the limit. */
  public boolean hasTooManyFailures() {
    return door().flatMap(failures::peek).isPresent();
  }

  private Optional<String> door() {
    return caller.route().filter(route -> !caller.isLocal()).map(route -> at(route.door()));
  }

  private String at(String place) {
    return caller.network() + " " + place;
  }

  private static Refusal tooMany(String what, Duration wait) {
    Duration rounded = Duration.ofSeconds(wait.toSeconds() + 1);
    return new Refusal(
            Fault.TOO_MANY_REQUESTS,
            "%s came from your network. Try again in %s.".formatted(what, Wording.of(rounded)))
        .retryAfter(rounded);
  }
}
