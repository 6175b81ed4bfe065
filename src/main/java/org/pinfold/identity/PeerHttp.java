package org.pinfold.identity;

import com.google.protobuf.ByteString;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;
import org.pinfold.transport.BoundedHttpClient;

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

  private final BoundedHttpClient http = new BoundedHttpClient(Duration.ofSeconds(10), MAX_BYTES);

  /** An exception's message says why there is no answer, in words fit to pass on. */
  public Answer send(HttpRequest request, Duration limit) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      int status = http.send(request, limit, body).statusCode();
      return new Answer(status, ByteString.copyFrom(body.toByteArray()));
    } catch (TimeoutException e) {
      throw new HttpTimeoutException("it did not answer in time");
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof BoundedHttpClient.TooLongException
              ? "its answer is too long"
              : "it cannot be reached",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("this server is stopping");
    }
  }
}
