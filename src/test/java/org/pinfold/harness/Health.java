package org.pinfold.harness;

import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;

/** A health route's answer. */
public record Health(int status, String body) {
  public static final Health UP = new Health(200, "{\"status\":\"UP\"}");
  public static final Health DOWN = new Health(503, "{\"status\":\"DOWN\"}");

  public static Health live(Server server) {
    return of(Http.get(server.baseUrl() + "/health/live"));
  }

  public static Health ready(Server server) {
    return of(Http.get(server.baseUrl() + "/health/ready"));
  }

  private static Health of(Reply reply) {
    return new Health(reply.status(), reply.body());
  }
}
