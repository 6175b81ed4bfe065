package org.pinfold.launcher;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinfold.platform.config.StartupFailure;

/** A running server or authority, as its administrator reaches it. */
record Node(URI url, String adminToken) {
  private static final Pattern CID = Pattern.compile("\"idDocumentCID\"\\s*:\\s*\"(\\w+)\"");
  private static final int TRIES = 5;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  String cid() throws IOException, InterruptedException {
    Matcher cid = CID.matcher(require("GET", "/identity/node", "").body());
    if (!cid.find()) {
      throw new StartupFailure(url + " does not show its identity.");
    }
    return cid.group(1);
  }

  HttpResponse<String> require(String method, String path, String json)
      throws IOException, InterruptedException {
    return succeeded(send(method, path, json));
  }

  /** Tries again while an authority is unavailable, as one that has only just started may seem. */
  HttpResponse<String> send(String method, String path, String json)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(Duration.ofMinutes(1))
            .header("Authorization", "Bearer " + adminToken)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json))
            .build();
    HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    for (int tried = 1; tried < TRIES && response.statusCode() == 503; tried++) {
      Thread.sleep(3000);
      response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    }
    return response;
  }

  static HttpResponse<String> succeeded(HttpResponse<String> response) {
    if (response.statusCode() >= 300) {
      throw new StartupFailure(
          "%s answered %d: %s".formatted(response.uri(), response.statusCode(), response.body()));
    }
    return response;
  }

  @Override
  public String toString() {
    return url.toString();
  }
}
