package org.pinfold.client.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.pinfold.transport.BoundedHttpClient;

/** The JDK's HTTP client, bounded in time and size. Its errors never quote the request. */
public final class JdkTransport implements Transport {
  public static final int LARGEST_BODY = 1 << 20;

  private final BoundedHttpClient client;
  private final Duration timeout;

  /** The timeout is for a whole exchange, from connecting to the last byte. */
  public JdkTransport(Duration timeout) {
    this.client = new BoundedHttpClient(timeout, LARGEST_BODY);
    this.timeout = timeout;
  }

  @Override
  public Response send(Request request) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      HttpResponse<Void> response = client.send(translate(request), timeout, body);
      return new Response(response.statusCode(), response.headers().map(), body.toString(UTF_8));
    } catch (TimeoutException e) {
      throw new IOException("it did not answer in " + timeout.toMillis() + " ms", e);
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof ConnectException
              ? "no connection could be made"
              : String.valueOf(e.getCause()),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted while waiting", e);
    }
  }

  private static HttpRequest translate(Request request) throws IOException {
    String body = request.body();
    try {
      HttpRequest.Builder builder =
          HttpRequest.newBuilder(request.url())
              .method(
                  request.method(),
                  body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
      request
          .headers()
          .forEach((name, values) -> values.forEach(value -> builder.header(name, value)));
      return builder.build();
    } catch (IllegalArgumentException e) {
      // The cause is left out, because it would quote the Authorization header.
      throw new IOException("the request has a URL or token that HTTP cannot carry");
    }
  }
}
