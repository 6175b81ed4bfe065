package org.pinfold.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A provider on loopback that says whatever a test tells it to, and remembers what it was asked.
 */
final class ProviderMock implements AutoCloseable {
  static final String DISCOVERY = "/.well-known/openid-configuration";
  private static final String PROJECT = "/p/one";

  record Request(String path, String authorization, String body) {}

  private record Reply(int status, String body, boolean stalls) {}

  final URI issuer;
  private final HttpServer server;
  private final Map<String, Reply> replies = new ConcurrentHashMap<>();
  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private JWK key;

  ProviderMock() throws IOException, JOSEException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(PROJECT, this::handle);
    server.start();
    issuer = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + PROJECT);
    reply(DISCOVERY, 200, metadata());
    reply(
        "/userinfo",
        200,
        Map.of("sub", "7", "preferred_username", "user-1", "email", "first@example.com"));
    reply("/revoke", 200, "");
    publish(newKey("first"));
  }

  static JWK newKey(String id) throws JOSEException {
    return new ECKeyGenerator(Curve.P_256).keyID(id).algorithm(JWSAlgorithm.ES256).generate();
  }

  static String sign(Map<String, Object> claims, JWK key) throws Exception {
    JWSAlgorithm algorithm = JWSAlgorithm.parse(key.getAlgorithm().getName());
    SignedJWT jwt =
        new SignedJWT(
            new JWSHeader.Builder(algorithm).keyID(key.getKeyID()).build(),
            JWTClaimsSet.parse(claims));
    jwt.sign(new DefaultJWSSignerFactory().createJWSSigner(key, algorithm));
    return jwt.serialize();
  }

  JWK key() {
    return key;
  }

  void publish(JWK newKey) {
    key = newKey;
    reply("/certs", 200, new JWKSet(key).toJSONObject());
  }

  Map<String, Object> metadata() {
    return new HashMap<>(
        Map.of(
            "issuer", issuer.toString(),
            "authorization_endpoint", issuer + "/authorize",
            "token_endpoint", issuer + "/token",
            "userinfo_endpoint", issuer + "/userinfo",
            "revocation_endpoint", issuer + "/revoke",
            "end_session_endpoint", issuer + "/logout",
            "jwks_uri", issuer + "/certs",
            "subject_types_supported", List.of("public"),
            "authorization_response_iss_parameter_supported", true));
  }

  void reply(String path, int status, Map<String, ?> json) {
    reply(path, status, JSONObjectUtils.toJSONString(json));
  }

  void reply(String path, int status, String body) {
    replies.put(path, new Reply(status, body, false));
  }

  /** Sends the headers, and never the end of the body. */
  void stall(String path) {
    replies.put(path, new Reply(200, "{", true));
  }

  List<Request> requests(String path) {
    return requests.stream().filter(request -> request.path().equals(path)).toList();
  }

  private void handle(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath().substring(PROJECT.length());
    String sent = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    requests.add(new Request(path, exchange.getRequestHeaders().getFirst("Authorization"), sent));
    Reply reply = replies.getOrDefault(path, new Reply(404, "", false));
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.getResponseHeaders().set("Connection", "close");
    exchange.sendResponseHeaders(reply.status(), 0);
    exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
    exchange.getResponseBody().flush();
    if (!reply.stalls()) {
      exchange.close();
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
