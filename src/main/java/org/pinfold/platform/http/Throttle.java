package org.pinfold.platform.http;

import io.github.bucket4j.TimeMeter;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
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
    if (caller.isLocal()) {
      return;
    }
    failures.peek(at(route.door())).ifPresent(wait -> refuse("Too many wrong credentials", wait));
    if (route.isRationed()) {
      requests.take(at(route.name())).ifPresent(wait -> refuse("Too many requests", wait));
    }
  }

  /** Counts what only the answer shows. */
  void settle(Route route, HttpServletResponse response) {
    if (caller.isLocal()) {
      return;
    }
    String challenge = response.getHeader(HttpHeaders.WWW_AUTHENTICATE);
    // An API passes on whatever access token it is sent, and must not be shut out for that.
    if (challenge != null && !challenge.contains("invalid_token")) {
      failures.take(at(route.door()));
    } else if (route.isRationed() && caller.isAuthenticated()) {
      requests.giveBack(at(route.name()));
    }
  }

  private String at(String place) {
    return caller.network() + " " + place;
  }

  private static void refuse(String what, Duration wait) {
    Duration rounded = Duration.ofSeconds(wait.toSeconds() + 1);
    throw new Refusal(
            Fault.TOO_MANY_REQUESTS,
            "%s came from your network. Try again in %s.".formatted(what, Wording.of(rounded)))
        .retryAfter(rounded);
  }
}
