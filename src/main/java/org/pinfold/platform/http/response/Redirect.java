package org.pinfold.platform.http.response;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/**
 * Sends the browser on. RFC 9700 §4.12: with 303, so that it never posts a form again elsewhere.
 */
public final class Redirect {
  private Redirect() {}

  /** Takes a string, which no server is tempted to normalise. */
  public static Response.ResponseBuilder to(String url) {
    return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, url);
  }
}
