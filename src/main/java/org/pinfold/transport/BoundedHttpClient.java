package org.pinfold.transport;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * The JDK's HTTP client with limits on a whole exchange. The JDK's own timeout ends with the
 * headers, so a stalled body would hold a thread for ever. It follows no redirect.
 */
public final class BoundedHttpClient {
  /** The response's body was longer than the limit. */
  public static final class TooLongException extends IOException {
    private static final long serialVersionUID = 1;

    TooLongException(int maxBytes) {
      super("the answer is longer than " + maxBytes + " bytes");
    }
  }

  private final HttpClient client;
  private final int maxBytes;

  public BoundedHttpClient(Duration connectTimeout, int maxBytes) {
    this.client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(connectTimeout)
            .build();
    this.maxBytes = maxBytes;
  }

  /**
   * Writes the response's body to {@code body}.
   *
   * @throws TimeoutException if the last byte has not come within {@code timeout}
   * @throws ExecutionException with the reason why the exchange failed, such as {@link
   *     TooLongException}
   */
  public HttpResponse<Void> send(HttpRequest request, Duration timeout, ByteArrayOutputStream body)
      throws TimeoutException, ExecutionException, InterruptedException {
    CompletableFuture<HttpResponse<Void>> overflow = new CompletableFuture<>();
    Consumer<byte[]> collect =
        chunk -> {
          if (body.size() + chunk.length > maxBytes) {
            overflow.completeExceptionally(new TooLongException(maxBytes));
          } else {
            body.writeBytes(chunk);
          }
        };
    CompletableFuture<HttpResponse<Void>> call =
        client.sendAsync(
            request,
            HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(collect)));
    try {
      return overflow
          .applyToEither(call, whole -> whole)
          .get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      call.cancel(true);
    }
  }
}
