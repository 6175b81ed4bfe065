package org.pinfold.platform.health;

import jakarta.annotation.Resource;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.pinfold.platform.database.PostgresDataSource;

/**
 * Live: the node answers. Ready: so does its database. A servlet, because only an exact mapping
 * outranks the {@code /health/*} that Payara adds to an application at the root.
 */
@WebServlet({HealthServlet.LIVE, HealthServlet.READY})
public class HealthServlet extends HttpServlet {
  static final String LIVE = "/health/live";
  static final String READY = "/health/ready";

  private static final long serialVersionUID = 1;
  private static final int CHECK_SECONDS = 2;
  private static final int CHECKS_AT_ONCE = 2;

  @Resource(lookup = PostgresDataSource.NAME)
  private transient DataSource database;

  private final AtomicInteger checks = new AtomicInteger();
  private volatile boolean answeredLast = true;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    boolean up = request.getServletPath().equals(LIVE) || databaseAnswers();
    response.setStatus(up ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    response.setContentType("application/json");
    response.setHeader("Cache-Control", "no-store");
    String body = up ? "{\"status\":\"UP\"}" : "{\"status\":\"DOWN\"}";
    response.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
  }

  /** Anyone may ask, and load shedding does not apply, so concurrent callers share a few checks. */
  private boolean databaseAnswers() {
    try {
      if (checks.incrementAndGet() <= CHECKS_AT_ONCE) {
        answeredLast = check();
      }
      return answeredLast;
    } finally {
      checks.decrementAndGet();
    }
  }

  private boolean check() {
    try (Connection connection = database.getConnection()) {
      return connection.isValid(CHECK_SECONDS);
    } catch (SQLException away) {
      return false;
    }
  }
}
