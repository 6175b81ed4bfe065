package org.pinfold.harness;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** Sends each request to the node after the one before, and passes over a node that is down. */
public final class Balancer implements AutoCloseable {
  /** The header of an answer that names the port of the node which gave it. */
  public static final String NODE = "X-Node";

  private static final Set<String> OF_ONE_HOP =
      Set.of("connection", "content-length", "host", "transfer-encoding", "date");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger turn = new AtomicInteger();
  private final HttpServer server;
  private final List<Node> nodes;

  Balancer(int port, List<Node> nodes) throws IOException {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    this.nodes = nodes;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 200);
    server.setExecutor(threads);
    server.createContext("/", this::forward);
    server.start();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void forward(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = exchange.getRequestBody().readAllBytes();
      int first = turn.getAndIncrement();
      for (int i = 0; i < nodes.size(); i++) {
        try {
          answer(exchange, ask(nodes.get((first + i) % nodes.size()), exchange, body));
          return;
        } catch (ConnectException down) {
          // Nothing was sent, so the next node may have it.
        } catch (IOException | InterruptedException cutOff) {
          break;
        }
      }
      exchange.sendResponseHeaders(502, -1);
    }
  }

  private HttpResponse<byte[]> ask(Node node, HttpExchange exchange, byte[] body)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(node.url() + exchange.getRequestURI()))
            .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
    copy(exchange.getRequestHeaders(), request::header);
    return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
  }

  private static void answer(HttpExchange exchange, HttpResponse<byte[]> response)
      throws IOException {
    copy(response.headers().map(), exchange.getResponseHeaders()::add);
    exchange.getResponseHeaders().add(NODE, Integer.toString(response.uri().getPort()));
    exchange.sendResponseHeaders(
        response.statusCode(), response.body().length == 0 ? -1 : response.body().length);
    exchange.getResponseBody().write(response.body());
  }

  private static void copy(Map<String, List<String>> headers, BiConsumer<String, String> to) {
    headers.forEach(
        (name, values) -> {
          if (!OF_ONE_HOP.contains(name.toLowerCase(Locale.ROOT))) {
            values.forEach(value -> to.accept(name, value));
          }
        });
  }
}
