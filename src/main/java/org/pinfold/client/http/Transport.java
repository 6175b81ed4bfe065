package org.pinfold.client.http;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends one HTTP request. URLs, headers and bodies hold secrets, so log none of them. */
@FunctionalInterface
public interface Transport {
  record Request(String method, URI url, Map<String, List<String>> headers, @Nullable String body) {
    @Override
    public String toString() {
      return "Request[" + method + " to " + url.getHost() + "]";
    }
  }

  /** The body is empty where there is none. */
  record Response(int status, Map<String, List<String>> headers, String body) {
    @Override
    public String toString() {
      return "Response[" + status + "]";
    }
  }

  /**
   * Gives the answer whatever its status. It must time out, and must follow no redirect.
   *
   * @throws IOException if no whole answer came
   */
  Response send(Request request) throws IOException;
}
