package org.pinfold.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bouncycastle.util.Arrays.concatenate;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Optional;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.StartupFailure;
import org.pinfold.platform.secret.Bearer;

/** A Kubo node's RPC API. */
record Kubo(URI url, Optional<Bearer> authorization) {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

  /**
   * The defaults of {@code ipfs add}, spelled out because a node's configuration can change them.
   */
  private static final String ADD =
      "/api/v0/add?pin=true&cid-version=0&hash=sha2-256&raw-leaves=false&trickle=false&chunker=size-262144&progress=false";

  static Optional<Kubo> configured(Environment environment) {
    return environment
        .optional("PINFOLD_KUBO_URL")
        .map(
            typed ->
                new Kubo(
                    PeerUrl.anyWeb(typed.replaceFirst("/api/v0/*$", ""))
                        .orElseThrow(
                            () ->
                                new StartupFailure(
                                    "PINFOLD_KUBO_URL must be a URL such as http://127.0.0.1:5001, with no credentials.")),
                    environment.optionalSecret("PINFOLD_KUBO_AUTHORIZATION").map(Kubo::header)));
  }

  private static Bearer header(String value) {
    if (!value.matches("[ -~]+")) {
      throw new StartupFailure(
          "PINFOLD_KUBO_AUTHORIZATION must be one line, such as Bearer and a token.");
    }
    return new Bearer(value);
  }

  /**
   * {@code add} streams the hash before it pins, and tells of a later failure only in a trailer.
   * {@code pin/add} answers when it is done.
   */
  void addAndPin(IpfsFile file, PeerHttp http) throws IOException {
    String cid = file.cid().toString();
    PeerHttp.Answer added = http.send(upload(file), TIME_LIMIT);
    if (added.status() != 200 || !added.text("Hash").equals(Optional.of(cid))) {
      throw new IOException(
          "Kubo answered %d and did not confirm %s".formatted(added.status(), cid));
    }
    int pinned =
        http.send(
                call("/api/v0/pin/add?arg=" + cid)
                    .POST(HttpRequest.BodyPublishers.noBody())
                    .build(),
                TIME_LIMIT)
            .status();
    if (pinned != 200) {
      throw new IOException("Kubo answered %d and did not pin %s".formatted(pinned, cid));
    }
  }

  private HttpRequest upload(IpfsFile file) {
    String boundary = Bearer.random().value();
    String head =
        "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\nContent-Type: application/octet-stream\r\n\r\n"
            .formatted(boundary, file.cid());
    return call(ADD)
        .header("Content-Type", "multipart/form-data; boundary=" + boundary)
        .POST(
            HttpRequest.BodyPublishers.ofByteArray(
                concatenate(
                    head.getBytes(UTF_8),
                    file.content(),
                    ("\r\n--" + boundary + "--\r\n").getBytes(UTF_8))))
        .build();
  }

  private HttpRequest.Builder call(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path));
    authorization.ifPresent(value -> request.header("Authorization", value.value()));
    return request;
  }
}
