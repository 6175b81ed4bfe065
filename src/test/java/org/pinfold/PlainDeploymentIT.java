package org.pinfold;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.OwnServer;
import org.pinfold.harness.Payara;

/** The WAR on Payara, set up as docs/deployment.md says. These tests stand where the proxy does. */
@OwnServer
class PlainDeploymentIT {
  private static final String PUBLIC = "https://id.example.com";

  @AutoClose private static Payara payara;

  @BeforeAll
  static void start() {
    payara =
        Payara.plain(
            Map.of(
                "PINFOLD_BASE_URL", PUBLIC,
                "PINFOLD_TRUSTED_PROXIES", "127.0.0.1",
                "PINFOLD_SMTP_URL", "",
                "PINFOLD_WRONG_CREDENTIALS_PER_MINUTE", "1"));
  }

  @Test
  void issuedUrlsComeFromTheSettingWhateverTheHeadersSay() {
    Reply discovery = get("/.well-known/openid-configuration", "X-Forwarded-Host", "example.org");

    assertThat(discovery.ok().text("issuer")).isEqualTo(PUBLIC);
    assertThat(discovery.body()).doesNotContain("http:", "example.org");
    assertThat(get("/").location()).startsWith(PUBLIC + "/");
  }

  @Test
  void signInPageSetsOnlySecureCookiesAndHsts() {
    Reply page = get(TestProject.custom(payara).client.authorizationUrl().replace(PUBLIC, "")).ok();

    assertThat(page.headers().allValues("Set-Cookie"))
        .isNotEmpty()
        .allSatisfy(cookie -> assertThat(cookie).contains("; Secure", "; HttpOnly", "SameSite="));
    assertThat(page.attribute("data-continue-url")).startsWith(PUBLIC + "/");
    assertThat(List.of(page, get("/nothing"), get("/health/ready")))
        .allMatch(reply -> "max-age=31536000".equals(reply.header("Strict-Transport-Security")));
  }

  @Test
  void flowIsBoundToACookieThatNoOtherHostCanPlant() {
    Reply page = get(TestProject.custom(payara).client.authorizationUrl().replace(PUBLIC, "")).ok();
    String path = page.attribute("data-continue-url").replace(PUBLIC, "");
    String cookie = page.header("Set-Cookie");
    String pair = cookie.substring(0, cookie.indexOf(';'));

    assertThat(cookie).startsWith("__Host-").contains("; Path=/;").doesNotContain("Domain");
    get(path, "Cookie", pair).ok();
    get(path, "Cookie", pair.replace("__Host-", "")).expect(403);
    get(path, "Cookie", "a=b,c " + pair).expect(403);
  }

  @Test
  void cookiesOfOtherApplicationsChangeNoAnswer() {
    ForeignCookies.check(payara, PUBLIC);
  }

  @Test
  void thereIsNoDemoNoLocalMailboxAndNoMetricsWithoutAToken() {
    get("/demo").expect(404);
    get("/demo/mailbox").expect(404);
    TestProject.admin(payara, "GET", "/projects/demo", null).expect(404);
    assertThat(get("/metrics").status()).isIn(401, 404);
    Http.post(payara.baseUrl() + "/verification/email", Map.of("userId", "first@example.com"))
        .refused(503, "MAIL_NOT_CONFIGURED");
  }

  @Test
  void forwardedAddressThatGuessesTokensGets429AndAnotherDoesNot() {
    List<Reply> guesses = IntStream.range(0, 8).mapToObj(i -> guessFrom("192.0.2.1")).toList();

    guesses.get(0).expect(401);
    assertThat(guesses.get(7).refused(429, "TOO_MANY_REQUESTS").header("Retry-After")).isNotNull();
    guessFrom("192.0.2.2").expect(401);
    get(
            "/admin/api/projects",
            "Authorization",
            "Bearer " + payara.adminToken(),
            "X-Forwarded-For",
            "192.0.2.1")
        .ok();
  }

  @Test
  void gatewayServesTheNodesDocument() {
    String cid = get("/identity/node").ok().text("idDocumentCID");

    assertThat(get("/ipfs/" + cid + "?format=car").ok().header("Content-Type"))
        .startsWith("application/vnd.ipld.car");
    assertThat(get("/ipfs/" + cid).ok().body()).contains("ML-KEM-768");
  }

  private static Reply guessFrom(String address) {
    return get("/admin/api/projects", "Authorization", "Bearer wrong", "X-Forwarded-For", address);
  }

  private static Reply get(String path, String... headers) {
    return Http.get(payara.baseUrl() + path, headers);
  }
}
