package org.pinfold;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.Server;

/** What other applications of a domain put into the Cookie header, for each server to withstand. */
public final class ForeignCookies {
  private static final List<String> HEADERS =
      List.of(
          "a=ë",
          "ë=a",
          "a=\"unclosed",
          "a={\"b\": [1, 2]}",
          "$Version=1; a=\"b; $Path=/",
          "no-name; =; ;; a b=c d",
          "a=\\; Path=/; JSESSIONID=x; Max-Age=1",
          "a=\t\u007f",
          IntStream.range(0, 300).mapToObj(i -> "c" + i + "=1").collect(joining("; ")),
          IntStream.range(0, 15)
              .mapToObj(i -> "c" + i + "=" + "x".repeat(4000))
              .collect(joining("; ")));

  private ForeignCookies() {}

  /** {@code publicUrl} is the server's base URL, which may be that of a proxy that is not there. */
  public static void check(Server server, String publicUrl) {
    String base = server.baseUrl().toString();
    Reply page =
        Http.get(TestProject.custom(server).client.authorizationUrl().replace(publicUrl, base))
            .ok();
    String flowUrl = page.attribute("data-continue-url").replace(publicUrl, base);
    String own = page.header("Set-Cookie").split(";", 2)[0];
    for (String foreign : HEADERS) {
      assertThat(
              List.of(
                  RawHttp.LOCAL.get(base + "/health/ready", "Cookie", foreign),
                  RawHttp.LOCAL.get(flowUrl, "Cookie", foreign + "; " + own),
                  RawHttp.LOCAL.get(flowUrl, "Cookie", own + "; " + foreign)))
          .as("%.60s", foreign)
          .extracting(Reply::status)
          .containsOnly(200);
    }
  }
}
