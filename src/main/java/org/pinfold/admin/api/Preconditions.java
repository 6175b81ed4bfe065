package org.pinfold.admin.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.pinfold.admin.access.CurrentOperator;
import org.pinfold.admin.access.Role;

/** Reads a request's If-Match, and gives a response its ETag. */
@RequestScoped
public class Preconditions {
  @Inject HttpServletRequest request;
  @Inject CurrentOperator operator;

  public IfMatch ifMatch() {
    return new IfMatch(
        request.getHeader(HttpHeaders.IF_MATCH), operator.get().role() == Role.ADMINISTRATOR);
  }

  public static Response.ResponseBuilder tagged(Object entity, Object version) {
    return Response.ok(entity).header(HttpHeaders.ETAG, "\"" + version + "\"");
  }
}
