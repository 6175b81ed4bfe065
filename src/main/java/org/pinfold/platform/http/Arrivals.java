package org.pinfold.platform.http;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Objects;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Settings;
import org.pinfold.platform.WebAddress;

/**
 * Meets every request before JAX-RS does: notes who is calling, sets the headers that every answer
 * carries, and turns away a URL that JAX-RS would fail on.
 */
@WebFilter(urlPatterns = "/*", asyncSupported = true)
public class Arrivals extends HttpFilter {
  private static final long serialVersionUID = 1;
  private static final int MAX_URL_LENGTH = 8000;

  @Inject transient Caller caller;
  @Inject transient Settings settings;
  private transient TrustedProxies proxies;

  @PostConstruct
  void configure() {
    proxies =
        new TrustedProxies(settings.environment().optional("PINFOLD_TRUSTED_PROXIES").orElse(""));
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "no-referrer");
    if (settings.isHttps()) {
      response.setHeader("Strict-Transport-Security", "max-age=31536000");
    }
    String url =
        request.getRequestURI() + "?" + Objects.requireNonNullElse(request.getQueryString(), "");
    if (url.length() > MAX_URL_LENGTH
        || url.contains("%00")
        || WebAddress.parse("http://host" + url).isEmpty()) {
      Refusal refusal =
          new Refusal(
              Fault.INVALID_REQUEST,
              "The URL must be percent-encoded, without NUL, and at most "
                  + MAX_URL_LENGTH
                  + " characters long.");
      response.setStatus(refusal.fault().status());
      response.setContentType(APPLICATION_JSON);
      response.getOutputStream().write(Refusals.json(refusal).getBytes(UTF_8));
      return;
    }
    String forwardedFor = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")));
    caller.identify(
        proxies.callerAddress(
            request.getRemoteAddr(), forwardedFor.isEmpty() ? null : forwardedFor),
        request.getHeader("User-Agent"));
    chain.doFilter(request, response);
  }
}
