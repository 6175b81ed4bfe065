package org.pinfold.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;

/** Keeps a write from undoing a change that its author has not seen. RFC 9110 §13.1.1. */
@RequestScoped
public class Versions {
  @Inject HttpServletRequest request;
  @Inject CurrentOperator operator;

  /**
   * Checks {@code If-Match} against the version of something that the caller has locked. People
   * edit what they read minutes ago, so they must send it; a script that sets a field need not.
   */
  void require(Object current) {
    String header = request.getHeader(HttpHeaders.IF_MATCH);
    if (header == null) {
      if (operator.get().rank() == Rank.ADMINISTRATOR) {
        throw new Refusal(Fault.VERSION_REQUIRED, "Send the version that you read as If-Match.");
      }
      return;
    }
    // A compressing proxy weakens the tag, and people leave out the quotes.
    if (Stream.of(header.split(",", -1))
        .map(tag -> tag.strip().replaceAll("^W/|\"", ""))
        .noneMatch(tag -> tag.equals("*") || tag.equals(current.toString()))) {
      throw new Refusal(
              Fault.VERSION_CONFLICT,
              "Someone else has changed this since you read it. Read it again, and repeat your change.")
          .with("version", current);
    }
  }

  static Response.ResponseBuilder tagged(Object entity, Object version) {
    return Response.ok(entity).header(HttpHeaders.ETAG, "\"" + version + "\"");
  }
}
