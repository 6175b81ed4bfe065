package org.pinfold.platform.http;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.persistence.OptimisticLockException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.sql.SQLException;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.page.Pages;

/** Answers whatever a route throws with an error in JSON or as a page, and never a stack trace. */
@Provider
@ApplicationScoped
public class Refusals implements ExceptionMapper<Exception> {
  private static final Logger LOG = Logger.getLogger(Refusals.class.getName());

  @Inject Caller caller;
  @Inject Pages pages;
  @Inject HttpServletRequest request;

  @Override
  public Response toResponse(Exception thrown) {
    Refusal refusal = refusalFor(thrown);
    Response.ResponseBuilder response =
        caller.refusalWording().orElse(this::usualWording).apply(refusal);
    refusal
        .retryAfter()
        .ifPresent(wait -> response.header(HttpHeaders.RETRY_AFTER, Math.max(1, wait.toSeconds())));
    if (refusal.fault() == Fault.UNAUTHORIZED) {
      response.header(
          HttpHeaders.WWW_AUTHENTICATE,
          refusal.context().getOrDefault("scheme", "Bearer") + " realm=\"Pinfold\"");
    }
    return response.status(refusal.fault().status()).build();
  }

  static String json(Refusal refusal) {
    JsonObjectBuilder context = Fields.JSON.createObjectBuilder();
    refusal.context().forEach(context::add);
    return Fields.JSON
        .createObjectBuilder()
        .add("error", refusal.fault().name())
        .add("info", refusal.info())
        .add("context", context)
        .build()
        .toString();
  }

  private Response.ResponseBuilder usualWording(Refusal refusal) {
    return "navigate".equals(request.getHeader("Sec-Fetch-Mode"))
        ? pages.refusal(refusal)
        : Response.ok(json(refusal), APPLICATION_JSON);
  }

  private static Refusal refusalFor(Exception thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      }
      if (cause instanceof OptimisticLockException) {
        return new Refusal(
            Fault.CONFLICT, "Someone else changed this meanwhile. Read it again and retry.");
      }
      if (cause instanceof SQLException sql && isPassing(sql)) {
        LOG.log(
            Level.WARNING,
            "The database did not serve a request (SQLSTATE {0})",
            sql.getSQLState());
        return new Refusal(Fault.UNAVAILABLE, "The database is not available. Try again shortly.")
            .retryAfter(Duration.ofSeconds(2));
      }
    }
    if (thrown instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
      return switch (web.getResponse().getStatus()) {
        case 404 -> new Refusal(Fault.NOT_FOUND, "There is nothing at this address.");
        case 405 ->
            new Refusal(Fault.METHOD_NOT_ALLOWED, "This address does not take that HTTP method.");
        case 406 ->
            new Refusal(
                Fault.NOT_ACCEPTABLE, "This address has no answer in a type that Accept allows.");
        default -> new Refusal(Fault.INVALID_REQUEST, "A header of the request is malformed.");
      };
    }
    LOG.log(Level.SEVERE, "A request failed", thrown);
    return new Refusal(Fault.INTERNAL_ERROR, "The server failed. Its log says why.");
  }

  /** PostgreSQL's classes for lost connections, deadlocks, exhausted resources and shutdowns. */
  private static boolean isPassing(SQLException e) {
    return e.getSQLState() == null || e.getSQLState().matches("(08|40|53|57).*");
  }
}
