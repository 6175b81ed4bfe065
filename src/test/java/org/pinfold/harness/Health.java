package org.pinfold.harness;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** A health route's answer. */
public record Health(int status, String body) {
  public static final Health UP = new Health(200, "{\"status\":\"UP\"}");
  public static final Health DOWN = new Health(503, "{\"status\":\"DOWN\"}");

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public static Health live(Server server) {
    return get(server.baseUrl() + "/health/live");
  }

  public static Health ready(Server server) {
    return get(server.baseUrl() + "/health/ready");
  }

  private static Health get(String url) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url)).timeout(Duration.ofSeconds(20)).build();
    HttpResponse<String> response =
        Installation.unchecked(() -> HTTP.send(request, HttpResponse.BodyHandlers.ofString()));
    return new Health(response.statusCode(), response.body());
  }
}
