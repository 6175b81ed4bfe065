package org.pinfold.identity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinfold.fixture.Http;

/**
 * A gateway that serves the blocks that it is given, and Kubo's {@code add} and {@code pin/add}:
 * POST only, known options only, and one file as multipart/form-data. Its {@code Import} settings
 * are none of the defaults, so a call that leaves one out gets another CID.
 */
public final class MockIpfs implements AutoCloseable {
  private static final Set<String> ADD_OPTIONS =
      Set.of(
          "quiet",
          "quieter",
          "silent",
          "progress",
          "trickle",
          "only-hash",
          "wrap-with-directory",
          "chunker",
          "raw-leaves",
          "nocopy",
          "fscache",
          "cid-version",
          "hash",
          "inline",
          "inline-limit",
          "pin",
          "to-files");

  private static final Map<String, String> USUAL_IMPORT =
      Map.of(
          "cid-version",
          "0",
          "hash",
          "sha2-256",
          "raw-leaves",
          "false",
          "trickle",
          "false",
          "chunker",
          "size-262144");

  /** Whether pinning fails, which {@code add} finds only after it has sent the hash. */
  volatile boolean pinsFail;

  /** The CIDs of the files that were added with a pin. */
  public final List<String> pinned = new CopyOnWriteArrayList<>();

  /** The {@code Authorization} header of each call of the RPC API. */
  public final List<String> calls = new CopyOnWriteArrayList<>();

  private final Map<String, byte[]> blocks = new ConcurrentHashMap<>();
  private final HttpServer server;
  private volatile Failure failure;

  private record Failure(int status, String body) {}

  public MockIpfs() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/api/v0/add", this::add);
    server.createContext("/api/v0/pin/add", this::pin);
    server.createContext("/ipfs/", this::block);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Serves that document's block under the CID, which need not be its own. */
  public void serve(Cid cid, IdentityDocument document) {
    blocks.put("/ipfs/" + cid, document.file().block());
  }

  /** Serves a changed copy of the document under the copy's own CID, which it returns. */
  public Cid serveAltered(IdentityDocument document) {
    IdentityDocument altered =
        new IdentityDocument(
            document.fields().toBuilder().clearIDDocumentCID().setTimestamp(1).build());
    serve(altered.cid(), altered);
    return altered.cid();
  }

  public void failWith(int status, String body) {
    failure = new Failure(status, body);
  }

  public void recover() {
    failure = null;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void block(HttpExchange exchange) throws IOException {
    byte[] block = blocks.get(exchange.getRequestURI().getPath());
    boolean raw = "format=raw".equals(exchange.getRequestURI().getQuery());
    answer(exchange, block != null && raw ? 200 : 404, block == null ? new byte[1] : block);
  }

  private void add(HttpExchange exchange) throws IOException {
    Failure now = failure;
    calls.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
    Map<String, String> options = Http.decode(exchange.getRequestURI().getRawQuery());
    String boundary =
        Pattern.quote(
            exchange
                .getRequestHeaders()
                .getFirst("Content-Type")
                .replace("multipart/form-data; boundary=", "--"));
    Matcher part =
        Pattern.compile(
                boundary
                    + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"(\\w+)\"\r\n"
                    + "Content-Type: application/octet-stream\r\n\r\n(.*)\r\n"
                    + boundary
                    + "--\r\n",
                Pattern.DOTALL)
            .matcher(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
    if (now != null) {
      answer(exchange, now.status(), now.body().getBytes(UTF_8));
    } else if (!exchange.getRequestMethod().equals("POST")) {
      answer(exchange, 405, new byte[1]);
    } else if (!ADD_OPTIONS.containsAll(options.keySet()) || !part.matches()) {
      answer(exchange, 400, new byte[1]);
    } else if (!options.entrySet().containsAll(USUAL_IMPORT.entrySet())) {
      answer(exchange, 200, "{\"Hash\":\"bafkqaaa\"}\n".getBytes(UTF_8));
    } else {
      IpfsFile file = new IpfsFile(part.group(2).getBytes(ISO_8859_1));
      if (!pinsFail && !"false".equals(options.get("pin"))) {
        pinned.add(file.cid().toString());
      }
      answer(
          exchange,
          200,
          "{\"Name\":\"%s\",\"Hash\":\"%s\",\"Size\":\"%d\"}\n"
              .formatted(part.group(1), file.cid(), file.block().length)
              .getBytes(UTF_8));
    }
  }

  private void pin(HttpExchange exchange) throws IOException {
    calls.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
    String cid = Http.decode(exchange.getRequestURI().getRawQuery()).get("arg");
    if (!exchange.getRequestMethod().equals("POST")) {
      answer(exchange, 405, new byte[1]);
    } else if (pinned.contains(cid)) {
      answer(exchange, 200, "{\"Pins\":[\"%s\"]}\n".formatted(cid).getBytes(UTF_8));
    } else {
      answer(
          exchange,
          500,
          "{\"Message\":\"no space\",\"Code\":0,\"Type\":\"error\"}\n".getBytes(UTF_8));
    }
  }

  private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
