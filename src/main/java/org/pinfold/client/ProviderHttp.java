package org.pinfold.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Carries Nimbus's messages, bounded in time and size. It follows no redirect. */
final class ProviderHttp implements ResourceRetriever {
  static final int LARGEST_BODY = 1 << 20;

  private final HttpClient client;
  private final Duration timeout;

  ProviderHttp(Duration timeout) {
    this.client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(timeout)
            .build();
    this.timeout = timeout;
  }

  HTTPResponse send(HTTPRequest request) {
    try {
      return exchange(request);
    } catch (IOException e) {
      throw new RelyingPartyException(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public Resource retrieveResource(URL url) throws IOException {
    HTTPResponse response = exchange(new HTTPRequest(HTTPRequest.Method.GET, url));
    if (response.getStatusCode() != HTTPResponse.SC_OK || response.getBody() == null) {
      throw new IOException(url + " gave no document (HTTP " + response.getStatusCode() + ")");
    }
    return new Resource(response.getBody(), response.getHeaderValue("Content-Type"));
  }

  // HttpRequest's own timeout ends with the headers, so a stalled body would hold a thread forever.
  private HTTPResponse exchange(HTTPRequest request) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> overflow = new CompletableFuture<>();
    CompletableFuture<HttpResponse<Void>> call =
        client.sendAsync(
            translate(request),
            BodyHandlers.ofByteArrayConsumer(
                chunk -> chunk.ifPresent(bytes -> collect(bytes, body, overflow))));
    try {
      return translate(
          overflow
              .applyToEither(call, response -> response)
              .get(timeout.toMillis(), TimeUnit.MILLISECONDS),
          body);
    } catch (TimeoutException e) {
      throw new IOException(
          request.getURI() + " did not answer in " + timeout.toMillis() + " ms", e);
    } catch (ExecutionException e) {
      throw new IOException("Could not read " + request.getURI() + ": " + e.getCause(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted while waiting for " + request.getURI(), e);
    } finally {
      call.cancel(true);
    }
  }

  private static void collect(
      byte[] chunk, ByteArrayOutputStream body, CompletableFuture<?> overflow) {
    if (body.size() + chunk.length > LARGEST_BODY) {
      overflow.completeExceptionally(
          new IOException("the answer is longer than " + LARGEST_BODY + " bytes"));
    } else {
      body.writeBytes(chunk);
    }
  }

  private static HttpRequest translate(HTTPRequest request) throws IOException {
    String body = request.getBody();
    try {
      HttpRequest.Builder builder =
          HttpRequest.newBuilder(request.getURI())
              .method(
                  request.getMethod().name(),
                  body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
      request
          .getHeaderMap()
          .forEach((name, values) -> values.forEach(value -> builder.header(name, value)));
      return builder.build();
    } catch (IllegalArgumentException e) {
      // The cause is left out, because it would quote the Authorization header.
      throw new IOException(
          "The provider gave a URL or token that HTTP cannot carry: " + request.getURI());
    }
  }

  private static HTTPResponse translate(HttpResponse<Void> response, ByteArrayOutputStream body) {
    HTTPResponse translated = new HTTPResponse(response.statusCode());
    response
        .headers()
        .map()
        .forEach((name, values) -> translated.setHeader(name, values.toArray(String[]::new)));
    if (body.size() > 0) {
      translated.setBody(body.toString(UTF_8));
    }
    return translated;
  }
}
