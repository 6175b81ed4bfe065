package org.pinfold.platform.http;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.request.AcceptHeader;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.http.request.CookielessRequest;
import org.pinfold.platform.http.request.Cookies;
import org.pinfold.platform.http.request.EscapedQueryRequest;
import org.pinfold.platform.http.request.RequestId;
import org.pinfold.platform.http.request.Route;
import org.pinfold.platform.http.request.TrustedProxies;
import org.pinfold.platform.http.response.RefusalMapper;
import org.pinfold.platform.http.throttle.LoadShedder;
import org.pinfold.platform.http.throttle.Throttle;
import org.pinfold.platform.input.WebAddress;
import org.pinfold.platform.metrics.Metrics;

/**
 * Runs before JAX-RS for every request: gives it an ID, identifies its caller, sets the security
 * headers, and rejects a URL that JAX-RS would fail on. Afterwards it records the metrics.
 */
@WebFilter(urlPatterns = "/*", asyncSupported = true)
public class RequestFilter extends HttpFilter {
  private static final long serialVersionUID = 1;
  private static final Logger LOG = Logger.getLogger(RequestFilter.class.getName());
  private static final int MAX_URL_LENGTH = 8000;

  /** An ID token grows with its user's groups, so it does not count towards the length. */
  private static final Pattern ID_TOKEN_HINT = Pattern.compile("(?<=[?&])id_token_hint=[^&]*+");

  private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "0:0:0:0:0:0:0:1", "::1");
  private static final List<String> PROXY_HEADERS =
      List.of("X-Forwarded-For", "Forwarded", "X-Real-IP", "X-Forwarded-Proto", "Via");

  @Inject transient Caller caller;
  @Inject transient Cookies cookies;
  @Inject transient ServerSettings settings;
  @Inject transient LoadShedder loadShedder;
  @Inject transient Throttle throttle;
  @Inject transient RefusalMapper refusals;
  @Inject transient Metrics metrics;

  private transient TrustedProxies proxies;
  private boolean logsRequests;

  @PostConstruct
  void configure() {
    proxies =
        new TrustedProxies(settings.environment().optional("PINFOLD_TRUSTED_PROXIES").orElse(""));
    logsRequests = settings.environment().flag("PINFOLD_LOG_REQUESTS");
  }

  @Override
  protected void doFilter(
      HttpServletRequest arrived, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    long start = System.nanoTime();
    HttpServletRequest request = new CookielessRequest(EscapedQueryRequest.of(arrived));
    String offered = request.getHeader(RequestId.HEADER);
    RequestId id =
        RequestId.of(offered != null && proxies.includes(request.getRemoteAddr()) ? offered : null);
    Thread thread = Thread.currentThread();
    String ownName = thread.getName();
    thread.setName(id.threadName());
    int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
    try {
      setHeaders(response, id);
      identify(request);
      cookies.receive(Collections.list(arrived.getHeaders("Cookie")));
      if (!AcceptHeader.isWellFormed(Collections.list(request.getHeaders("Accept")))) {
        refusals.send(
            new Refusal(ErrorCode.INVALID_REQUEST, "The Accept header is malformed."),
            request,
            response);
      } else if (hasValidUrl(request)) {
        loadShedder.serve(request, response, chain);
      } else {
        refusals.send(
            new Refusal(
                ErrorCode.INVALID_REQUEST,
                "The URL must be percent-encoded, without NUL, and at most "
                    + MAX_URL_LENGTH
                    + " characters long."),
            request,
            response);
      }
      status = response.getStatus();
      caller.route().ifPresent(throttle::refundIfAuthenticated);
    } finally {
      count(status, Duration.ofNanos(System.nanoTime() - start));
      thread.setName(ownName);
    }
  }

  private void setHeaders(HttpServletResponse response, RequestId id) {
    response.setHeader(RequestId.HEADER, id.text());
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "no-referrer");
    if (settings.isHttps()) {
      response.setHeader("Strict-Transport-Security", "max-age=31536000");
    }
  }

  private void identify(HttpServletRequest request) {
    String peer = request.getRemoteAddr();
    String forwardedFor = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")));
    String address = proxies.callerAddress(peer, forwardedFor.isEmpty() ? null : forwardedFor);
    boolean proxied = PROXY_HEADERS.stream().anyMatch(name -> request.getHeader(name) != null);
    caller.identify(
        address,
        LOOPBACK.contains(peer) && !proxied,
        proxied && (forwardedFor.isEmpty() || !proxies.includes(peer)));
    caller.describe(request.getHeader("User-Agent"), request.getHeader("Origin"));
  }

  private static boolean hasValidUrl(HttpServletRequest request) {
    String url =
        request.getRequestURI() + "?" + Objects.requireNonNullElse(request.getQueryString(), "");
    return (url.length() <= MAX_URL_LENGTH
            || ID_TOKEN_HINT.matcher(url).replaceFirst("").length() <= MAX_URL_LENGTH)
        && !url.contains("%00")
        && WebAddress.parse("http://host" + url).isPresent();
  }

  /** By the route's name and never by its URL, which may hold a code or a user ID. */
  private void count(int status, Duration took) {
    String route = caller.route().map(Route::name).orElse("other");
    metrics.countRequest(route, status, took);
    if (logsRequests) {
      LOG.info(() -> "%s %d %d ms %s".formatted(route, status, took.toMillis(), caller.address()));
    }
  }
}
