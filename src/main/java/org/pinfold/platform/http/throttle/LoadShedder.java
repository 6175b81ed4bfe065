package org.pinfold.platform.http.throttle;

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
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.config.StartupFailure;
import org.pinfold.platform.http.response.RefusalMapper;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.metrics.Metrics;

/** Serves as many requests as this node can, and answers the others with 503. */
@ApplicationScoped
public class LoadShedder {
  private static final String SETTING = "PINFOLD_CONCURRENT_REQUESTS";
  private static final Duration MAX_WAIT = Duration.ofSeconds(5);

  /** These stay answerable under any load. The page that says "busy" needs the assets. */
  private static final Pattern NEVER_SHED =
      Pattern.compile("/(health/(live|ready)|metrics|assets/\\w[\\w.-]*)");

  @Inject ServerSettings settings;
  @Inject RefusalMapper refusals;
  @Inject Metrics metrics;

  private ConcurrencyLimiter limiter;

  @PostConstruct
  void configure() {
    int maxConcurrent = settings.environment().positiveNumber(SETTING, 16);
    if (maxConcurrent > ConcurrencyLimiter.MAX_CONCURRENT) {
      throw new StartupFailure(
          "%s must be at most %d; add a node instead."
              .formatted(SETTING, ConcurrencyLimiter.MAX_CONCURRENT));
    }
    limiter = new ConcurrencyLimiter(maxConcurrent, MAX_WAIT);
    metrics.gauge("pinfold_requests_working", "Requests that have their turn", limiter::working);
    metrics.gauge("pinfold_requests_waiting", "Requests that wait for a turn", limiter::waiting);
  }

  /** Creating this bean checks the setting. */
  void onStart(@Observes Boot.Starting starting) {}

  public void serve(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (NEVER_SHED
        .matcher(request.getRequestURI().substring(request.getContextPath().length()))
        .matches()) {
      chain.doFilter(request, response);
    } else if (limiter.tryAcquire()) {
      try {
        chain.doFilter(request, response);
      } finally {
        limiter.release();
      }
    } else {
      metrics.countShed();
      // It tells nothing, so any script may read it; the project's own origins would cost a query.
      response.setHeader("Access-Control-Allow-Origin", "*");
      response.setHeader("Access-Control-Expose-Headers", "Retry-After");
      refusals.send(
          new Refusal(ErrorCode.UNAVAILABLE, "The server is busy. Try again in a few seconds.")
              .retryAfter(Duration.ofSeconds(2)),
          request,
          response);
    }
  }
}
