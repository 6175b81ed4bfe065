package org.pinfold.identity;

import com.google.protobuf.ByteString;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;

/** Asks another node, within limits of time and size, and follows no redirect. */
@ApplicationScoped
public class PeerHttp {
  private static final int MAX_BYTES = 64 * 1024;

  /** A whole answer. */
  public record Answer(int status, ByteString body) {
    /** A string field of the body, if that is a JSON object with one. */
    public Optional<String> text(String name) {
      try {
        return Fields.parse(body.toStringUtf8()).optionalText(name);
      } catch (Refusal malformed) {
        return Optional.empty();
      }
    }
  }

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();

  /** An exception's message says why there is no answer, in words fit to pass on. */
  public Answer send(HttpRequest request, Duration limit) throws IOException {
    try {
      return start(request, limit).get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause
          ? cause
          : new HttpTimeoutException("it did not answer in time");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("this server is stopping");
    }
  }

  /** The time limit covers the answer's body, which the JDK's own does not. */
  private CompletableFuture<Answer> start(HttpRequest request, Duration limit) {
    ByteString.Output body = ByteString.newOutput();
    CompletableFuture<Answer> answer = new CompletableFuture<>();
    Consumer<byte[]> collect =
        bytes -> {
          if (body.size() + bytes.length > MAX_BYTES) {
            answer.completeExceptionally(new IOException("its answer is too long"));
          } else {
            body.write(bytes, 0, bytes.length);
          }
        };
    CompletableFuture<HttpResponse<Void>> exchange =
        http.sendAsync(
            request,
            HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(collect)));
    var unused =
        exchange.whenComplete(
            (response, failure) -> {
              if (response != null) {
                answer.complete(new Answer(response.statusCode(), body.toByteString()));
              } else {
                answer.completeExceptionally(new IOException("it cannot be reached", failure));
              }
            });
    return answer
        .orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS)
        .whenComplete((done, failure) -> exchange.cancel(true));
  }
}
