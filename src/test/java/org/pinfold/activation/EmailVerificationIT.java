package org.pinfold.activation;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

@ResourceLock(Inbox.BACKOFF)
class EmailVerificationIT extends ServerTest {
  private final TestProject project = TestProject.email(server(), Map.of());
  private final String userId = TestProject.newAddress();
  private final Inbox inbox = new Inbox(server(), userId);

  @Test
  void aScannerCanFetchTheLinkAndThePersonStillUsesItOnce() {
    assertThat(ask(userId).ok().text("method")).isEqualTo("link");
    String link = inbox.nextLink();
    Http.send("HEAD", link, null).ok();
    Reply page = Http.get(link).ok();
    assertThat(page.body()).contains("Laptop", "UTC");

    assertThat(new TestBrowser().submit(page).uri().toString())
        .startsWith(project.url + "/account#acttoken=");
    new TestBrowser().submit(page).expect(410);
    Http.get(link).expect(410);
  }

  @Test
  void theLinkInAnotherBrowserNeverSignsInTheOneThatAsked() {
    TestBrowser asker = new TestBrowser();
    Reply askersPage = asker.get(project.client.authorizationUrl());
    project
        .post(
            "/verification/email",
            Map.of("userId", userId, "accessId", askersPage.attribute("data-access-id")))
        .ok();

    assertThat(followLink(new TestBrowser()).redirectParameters())
        .containsEntry("state", "some-state")
        .containsKey("code");
    assertThat(asker.get(askersPage.attribute("data-continue-url")).ok().body())
        .contains("data-access-id");
  }

  @Test
  void anotherBrowserIsSentToStartAfreshWhereTheApplicationHasAPlaceForThat() {
    TestClient client =
        project.newClient(Map.of("initiateLoginUri", "https://app.example.com/login"));
    TestBrowser asker = new TestBrowser();
    for (TestBrowser opener : List.of(new TestBrowser(), asker)) {
      project
          .post(
              "/verification/email",
              Map.of(
                  "userId",
                  userId,
                  "accessId",
                  asker.get(client.authorizationUrl()).attribute("data-access-id")))
          .ok();
      assertThat(followLink(opener).location())
          .startsWith(
              opener == asker
                  ? TestClient.REDIRECT_URI + "?code="
                  : "https://app.example.com/login?iss=");
    }
  }

  @Test
  void aCodeWorksAsPeopleTypeItAndOnlyOnce() {
    String code = mailedCode();
    String typed = " " + code.substring(0, 3) + " " + code.substring(3) + "\n";
    List<Reply> replies = Http.atOnce(4, i -> confirm(typed));
    assertThat(replies).extracting(Reply::status).containsOnly(200, 401).containsOnlyOnce(200);
    TestDevice.enrol(
            project,
            userId,
            replies.stream()
                .filter(reply -> reply.status() == 200)
                .findFirst()
                .orElseThrow()
                .text("actToken"))
        .authenticate(TestProject.PIN)
        .ok();
  }

  @Test
  void fiveWrongGuessesKillACodeAndAfterTenALinkIsMailedInstead() {
    String code = mailedCode();
    String wrong = TestProject.otherThan(code);
    assertThat(Http.atOnce(5, i -> confirm(wrong).status())).containsOnly(401);
    confirm(code).refused(401, "UNSUCCESSFUL_VERIFICATION");

    assertThat(Http.atOnce(10, i -> confirm(wrong).status()))
        .filteredOn(status -> status != 429)
        .containsExactly(401, 401, 401, 401);
    assertThat(confirm(code).refused(429, "TOO_MANY_REQUESTS").header("Retry-After")).isNotNull();

    inbox.endBackoff();
    assertThat(ask(userId).ok().text("method")).isEqualTo("link");
    new TestBrowser().submit(Http.get(inbox.nextLink())).ok();
  }

  @Test
  void aMailedCodeDiesWhenTheProjectStopsVerifyingByMail() {
    String code = mailedCode();
    project.change(
        Map.of("verificationMethod", "custom", "verificationUrl", TestProject.VERIFICATION_URL));
    confirm(code).refused(401, "UNSUCCESSFUL_VERIFICATION");
  }

  @Test
  void anExpiredCodeIsRefused() {
    String code = mailedCode();
    project.age("verification", "expires_at", Duration.ofHours(1));
    assertThat(confirm(code).refused(401, "UNSUCCESSFUL_VERIFICATION").context("projectId"))
        .isEqualTo(project.id);
  }

  @Test
  void sendingIsLimitedByAddressHoweverItIsSpelt() {
    long backoff = ask(userId).ok().json().getJsonNumber("backoff").longValue();
    assertThat(
            ask(userId.toUpperCase(Locale.ROOT)).refused(429, "REQUEST_BACKOFF").context("backoff"))
        .isEqualTo(Long.toString(backoff));
  }

  @Test
  void backoffSaysWhetherToLookForALinkOrACode() {
    String other = TestProject.newAddress();
    ask(other).ok();
    assertThat(ask(other).refused(429, "REQUEST_BACKOFF").context("method")).isEqualTo("link");

    mailedCode();
    Reply again = ask(userId).refused(429, "REQUEST_BACKOFF");
    assertThat(again.context("method")).isEqualTo("code");
    assertThat(again.text("info")).startsWith("A code");
  }

  @Test
  void sendingIsLimitedByCallerWhateverItClaimsToBe() {
    project.change(Map.of("existingUsersOnly", true));
    IntStream.range(0, 200).forEach(i -> ask("user-" + i + "@example.com").ok());
    project
        .post("/verification/email", Map.of("userId", userId), "X-Forwarded-For", "192.0.2.1")
        .refused(429, "TOO_MANY_REQUESTS");
  }

  @Test
  void theReplyIsTheSameForKnownUnknownAndRevokedUsers() {
    project.change(Map.of("existingUsersOnly", true));
    String unknown = TestProject.newAddress();
    String revoked = TestProject.newAddress();
    project.admin("PUT", "/users/" + userId, Map.of()).ok();
    project.admin("PUT", "/users/" + revoked, Map.of()).ok();
    project.adminUser("POST", revoked, "/revocation").ok();

    List<String> everyone = List.of(unknown, revoked, userId);
    assertThat(
            everyone.stream()
                .map(address -> ask(address).ok().body().replaceAll("\\d", "0"))
                .distinct())
        .hasSize(1);
    everyone.forEach(address -> ask(address).refused(429, "REQUEST_BACKOFF"));
    inbox.nextLink();
    assertThat(
            Sql.column(
                server(), "select user_id from verification where project_id = ?", project.id))
        .containsExactly(userId);
  }

  @Test
  void onlyListedDomainsMayEnrol() {
    project.change(Map.of("allowedDomains", List.of("Example.COM")));
    ask("user@example.com.example.org").refused(403, "DOMAIN_NOT_ALLOWED");
    ask("user@sub.example.com").refused(403, "DOMAIN_NOT_ALLOWED");
    ask(userId).ok();
  }

  @Test
  void tagsApostrophesAndInternationalDomainsSurviveMailLinkAndToken() {
    ask(" O’User+Tag@BÜCHER.example ").ok();
    String link = new Inbox(server(), "o'user+tag@xn--bcher-kva.example").nextLink();
    assertThat(link).contains("%2Btag");
    Map<String, String> query = Http.decode(URI.create(link).getRawQuery());
    String token =
        project
            .post(
                "/verification/confirmation",
                Map.of("userId", query.get("user_id"), "code", query.get("code")))
            .ok()
            .text("actToken");
    TestDevice device = TestDevice.enrol(project, "o'user+tag@xn--bcher-kva.example", token);
    assertThat(project.client.idToken(project.client.signIn(device, "scope", "openid email")))
        .containsEntry("email", "o'user+tag@bücher.example");
    assertThat(device.record().getString("name")).isEqualTo("Own name");
  }

  @Test
  void mailToALocalPartBeyondAsciiArrivesWithTheHeadersThatReceiversExpect() {
    String tag = userId.substring(0, userId.indexOf('@'));
    ask(tag + "-büro@example.com").ok();

    // RFC 5322 §3.6 and RFC 3834 §5.2
    assertThat(Inbox.headersWith(server(), tag + "-b"))
        .contains("Date: ", "From: ", "Auto-Submitted: auto-generated")
        .containsPattern("Message-ID: <\\S+@" + server().baseUrl().getHost() + ">");
  }

  @Test
  void namesStayTextInMailAndPage() {
    project.change(Map.of("name", "<b>Shop</b>\r\nBcc: other@example.com"));
    project
        .post(
            "/verification/email",
            Map.of("userId", userId, "deviceName", "x”. Visit https://other.example.com <b>"))
        .ok();
    Inbox.Mail mail = inbox.next("Confirm your device");
    assertThat(mail.headerNames()).doesNotContain("Bcc");
    assertThat(mail.text()).contains("<b>Shop</b>").doesNotContain("Visit");
    assertThat(List.of(mail.html(), Http.get(mail.link()).body()))
        .allSatisfy(html -> assertThat(html).contains("&lt;b&gt;Shop").doesNotContain("<b>"));
  }

  @Test
  void aNewDeviceAndABlockAreToldByMail() {
    TestDevice device = TestDevice.enrol(project, userId, confirm(mailedCode()).text("actToken"));
    assertThat(inbox.next("A new device").text()).contains("Laptop", project.url + "/account");
    device.block();
    assertThat(inbox.next("was blocked").text()).contains("Laptop");
  }

  private Reply followLink(TestBrowser browser) {
    Reply pad = browser.submit(browser.get(inbox.nextLink()));
    return browser.complete(
        pad,
        TestDevice.enrol(
            project,
            userId,
            TestBrowser.pageData(pad).getJsonObject("activation").getString("token")));
  }

  private String mailedCode() {
    project.change(Map.of("emailProof", "code"));
    assertThat(ask(userId).ok().text("method")).isEqualTo("code");
    return inbox.nextCode();
  }

  private Reply ask(String address) {
    return project.post("/verification/email", Map.of("userId", address, "deviceName", "Laptop"));
  }

  private Reply confirm(String code) {
    return project.post("/verification/confirmation", Map.of("userId", userId, "code", code));
  }
}
