package org.pinfold.platform.health;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.request.AuthorizationHeader;
import org.pinfold.platform.http.response.RefusalMapper;
import org.pinfold.platform.metrics.Metrics;

/**
 * The metrics in Prometheus's text format. They need no database, so they can tell of its absence.
 * A servlet, because only an exact mapping outranks Payara's own {@code /metrics/*}.
 */
@WebServlet("/metrics")
public class MetricsServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  @Inject transient MetricsToken token;
  @Inject transient Metrics metrics;
  @Inject transient RefusalMapper refusals;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (AuthorizationHeader.bearer(request.getHeader("Authorization"))
        .filter(token::is)
        .isEmpty()) {
      refusals.send(
          new Refusal(ErrorCode.UNAUTHORIZED, "Send PINFOLD_METRICS_TOKEN as a Bearer token."),
          request,
          response);
      return;
    }
    response.setContentType(Metrics.CONTENT_TYPE);
    response.setHeader("Cache-Control", "no-store");
    metrics.writeTo(response.getOutputStream());
  }
}
