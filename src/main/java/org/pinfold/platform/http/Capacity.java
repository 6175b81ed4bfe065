package org.pinfold.platform.http;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.regex.Pattern;
import org.pinfold.platform.Boot;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Settings;
import org.pinfold.platform.StartupFailure;
import org.pinfold.platform.metrics.Metrics;

/** Serves as many requests as this node can, and answers the others with 503. */
@ApplicationScoped
public class Capacity {
  private static final String SETTING = "PINFOLD_CONCURRENT_REQUESTS";
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** These stay answerable under any load. The assets dress the page that says so. */
  private static final Pattern NEEDS_NO_TURN =
      Pattern.compile("/(health/(live|ready)|metrics|assets/\\w[\\w.-]*)");

  @Inject Settings settings;
  @Inject Refusals refusals;
  @Inject Metrics metrics;

  private Turns turns;

  @PostConstruct
  void configure() {
    int atOnce = settings.environment().positiveNumber(SETTING, 16);
    if (atOnce > Turns.MOST) {
      throw new StartupFailure(
          "%s must be at most %d; add a node instead.".formatted(SETTING, Turns.MOST));
    }
    turns = new Turns(atOnce, PATIENCE);
    metrics.gauge("pinfold_requests_working", "Requests that have their turn", turns::working);
    metrics.gauge("pinfold_requests_waiting", "Requests that wait for a turn", turns::waiting);
  }

  /** Creating this bean checks the setting. */
  void onStart(@Observes Boot.Starting starting) {}

  void serve(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (NEEDS_NO_TURN
        .matcher(request.getRequestURI().substring(request.getContextPath().length()))
        .matches()) {
      chain.doFilter(request, response);
    } else if (turns.enter()) {
      try {
        chain.doFilter(request, response);
      } finally {
        turns.leave();
      }
    } else {
      metrics.shed();
      // It tells nothing, so any script may read it; the project's own origins would cost a query.
      response.setHeader("Access-Control-Allow-Origin", "*");
      response.setHeader("Access-Control-Expose-Headers", "Retry-After");
      refusals.send(
          new Refusal(Fault.UNAVAILABLE, "The server is busy. Try again in a few seconds.")
              .retryAfter(Duration.ofSeconds(2)),
          request,
          response);
    }
  }
}
