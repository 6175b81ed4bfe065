package org.pinfold.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pinfold.ForeignCookies;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class BadInputIT extends ServerTest {
  private static final List<String> JSON_ROUTES =
      List.of(
          "/activate/initiate",
          "/registration",
          "/rps/v2/pass1",
          "/rps/v2/pass2",
          "/rps/v2/authenticate",
          "/rps/v2/access",
          "/rps/v2/codeStatus",
          "/rps/v2/logout",
          "/pushauth",
          "/push/subscribe",
          "/push/state",
          "/push/unsubscribe",
          "/verification",
          "/verification/email",
          "/verification/confirmation",
          "/verification/quickcode",
          "/dvs/verify");
  private static TestProject project;

  @BeforeAll
  static void createProject() {
    project = TestProject.custom(server());
  }

  static Stream<String> malformedBodies() {
    return Stream.of(
        "",
        "{",
        "[]",
        "null",
        "7",
        "{} {}",
        "{\"a\":}",
        "{}",
        "[".repeat(30_000),
        "{\"userId\":\"\\u0000\"}",
        "{\"userId\":\"\\ud800\"}",
        "{\"a\":1e999999999999}",
        "{\"a\":" + "1".repeat(5000) + "}",
        "{\"userId\":7,\"mpin_id\":[],\"authOTT\":{},\"jwt\":true,\"signature\":\"x\"}");
  }

  @ParameterizedTest(name = "body {index}")
  @MethodSource("malformedBodies")
  void everyRouteNamesWhatIsWrongWithABody(String body) {
    for (String route : JSON_ROUTES) {
      Reply reply = send(route, body).refused(400, "INVALID_REQUEST");
      assertThat(reply.text("info")).isNotBlank().doesNotContain("Exception");
    }
  }

  @Test
  void malformedHexIsRefusedByItsFieldsName() {
    assertThat(
            project
                .post("/rps/v2/pass1", Map.of("mpin_id", "abc", "U", "00"))
                .refused(400, "INVALID_REQUEST")
                .context("field"))
        .isEqualTo("mpin_id");
    assertThat(
            project
                .post("/rps/v2/pass2", Map.of("mpin_id", "ab", "V", "zz"))
                .refused(400, "INVALID_REQUEST")
                .context("field"))
        .isEqualTo("V");
  }

  @Test
  void aBodyOverTheLimitIsRefused() {
    send("/registration", " ".repeat(64 * 1024 + 1)).refused(413, "BODY_TOO_LARGE");
    Http.postForm(project.url + "/oidc/token", Map.of("code", "x".repeat(64 * 1024)))
        .refused(413, "invalid_request");
  }

  @Test
  void aByteOrderMarkAndAnyContentTypeAreFine() {
    Http.send(
            "POST",
            project.url + "/activate/initiate",
            "\uFEFF{\"userId\":\"a@example.com\"}",
            "Authorization",
            project.client.basic(),
            "Content-Type",
            "application/x-www-form-urlencoded")
        .ok();
  }

  @Test
  void wrongAddressesMethodsAndHeadersGetErrorsToo() {
    Http.get(project.url + "/nothing").refused(404, "NOT_FOUND");
    Http.get(server().baseUrl() + "/p/nobody/oidc/certs").refused(404, "NOT_FOUND");
    Http.get(project.url + "/admin/api/projects").refused(404, "NOT_FOUND");
    Http.get(project.url + "/registration").refused(405, "METHOD_NOT_ALLOWED");
    Http.get(project.url + "/authorize?client_id=%00").refused(400, "INVALID_REQUEST");
    assertThat(Http.get(project.url + "/signin/0-0").status()).isBetween(400, 499);
    assertThat(Http.get(project.url + "/oidc/certs", "Accept", "//").status()).isLessThan(500);
    assertThat(
            RawHttp.LOCAL
                .send("POST", project.url + "/registration", "{}", "Content-Type", "/;")
                .status())
        .isBetween(400, 499);
  }

  @Test
  void malformedAcceptIsRefusedAndWhatRealClientsSendIsNot() {
    String url = project.url + "/oidc/certs";
    for (String accept : List.of("x", "a/b;q=z", "*/*;q=2", "*/*;q=", "*/*, a/b; Q=-1")) {
      Http.get(url, "Accept", accept).refused(400, "INVALID_REQUEST");
    }
    for (String accept :
        List.of(
            "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2",
            "text/html,application/xml;q=0.9,*/*;q=0.8,application/signed-exchange;v=b3;q=0.7",
            "application/json;q=1.0")) {
      Http.get(url, "Accept", accept).ok();
    }
  }

  @Test
  void cookiesOfOtherApplicationsChangeNoAnswer() {
    ForeignCookies.check(server(), server().baseUrl().toString());
  }

  @Test
  void aDomainThatGrowsTooLongWhenMappedIsNoUserId() {
    String userId = "a@" + "\u3300".repeat(300) + ".example";

    project.backEnd("/activate/initiate", Map.of("userId", userId)).refused(400, "INVALID_USER_ID");
    Http.get(project.client.authorizationUrl("login_hint", userId)).ok();
  }

  @Test
  void twoSlashesInAPathNameNoHost() {
    String mailbox = project.url + "//localhost/demo/mailbox";

    RawHttp.LOCAL.get(project.url + "//").refused(404, "NOT_FOUND");
    RawHttp.LOCAL.get(project.url + "//localhost/oidc/certs").refused(404, "NOT_FOUND");
    RawHttp.LOCAL.get(mailbox, "Host", "other.example.com").refused(404, "NOT_FOUND");
  }

  @Test
  void scriptsOnAllowedOriginsMayCallDeviceRoutesOnly() {
    TestProject strict =
        TestProject.custom(server(), Map.of("allowedOrigins", List.of("https://App.example.com/")));
    String origin = "https://app.example.com";
    Reply preflight =
        Http.send(
            "OPTIONS",
            strict.enrol().secretUrls().get(1),
            null,
            "Origin",
            origin,
            "Access-Control-Request-Method",
            "GET");
    assertThat(preflight.header("Access-Control-Allow-Headers"))
        .contains("X-MIRACL-CID", "X-MIRACL-CLIENT");
    assertThat(
            strict
                .post("/rps/v2/pass1", Map.of(), "Origin", origin)
                .expect(400)
                .header("Access-Control-Allow-Origin"))
        .isEqualTo(origin);
    assertThat(
            strict
                .post("/rps/v2/pass1", Map.of(), "Origin", "https://other.example.com")
                .header("Access-Control-Allow-Origin"))
        .isNull();
    assertThat(
            Http.get(strict.client.authorizationUrl(), "Origin", origin)
                .header("Access-Control-Allow-Origin"))
        .isNull();
  }

  private static Reply send(String route, String body) {
    return Http.send(
        "POST",
        project.url + route,
        body,
        "Content-Type",
        "application/json",
        "Authorization",
        project.client.basic());
  }
}
