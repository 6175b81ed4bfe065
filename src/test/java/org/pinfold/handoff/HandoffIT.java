package org.pinfold.handoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.ServerTest;

class HandoffIT extends ServerTest {
  private static final String DEAD = "INVALID_AUTHENTICATION_SESSION";

  private final TestProject project = TestProject.custom(server());
  private final TestDevice phone = project.enrol();

  @Test
  void pageFollowsThePhoneFromScanToSignIn() {
    WaitingPage page = new WaitingPage(project);
    Reply round = page.newRound().ok();
    String accessId = round.text("accessId");
    assertThat(round.text("qrURL")).isEqualTo(project.url + "/app#" + accessId);
    assertThat(page.status()).isEqualTo("new");

    project.codeStatus(accessId, "wid").ok();
    assertThat(page.status()).isEqualTo("wid");
    project.codeStatus(accessId, "user", "userId", phone.userId).ok();
    assertThat(page.status()).isEqualTo("user");
    assertThat(page.poll().text("userId")).isEqualTo(phone.userId);
    phone.approve(accessId).ok();

    assertThat(page.status()).isEqualTo("authenticate");
    project.client.tokens(page.collect());
  }

  @Test
  void phoneLearnsWhoAsksAndEveryFieldThatTheSdksRead() {
    Reply page =
        Http.get(
            project.client.authorizationUrl(),
            "User-Agent",
            "Mozilla/5.0 (Windows NT 10.0) Firefox/140.0");

    Reply details = project.codeStatus(page.attribute("data-access-id"), "wid").ok();

    assertThat(details.text("appName")).isEqualTo("Test application");
    assertThat(details.text("browser")).isEqualTo("Firefox on Windows");
    assertThat(details.text("address")).isEqualTo("127.0.0.1");
    assertThat(details.text("verificationMethod")).isEqualTo("fullCustom");
    assertThat(Instant.ofEpochSecond(details.json().getInt("requestTime")))
        .isBetween(Instant.now().minusSeconds(60), Instant.now());
    assertThat(details.json())
        .containsKeys(
            "prerollId",
            "projectId",
            "projectName",
            "projectLogoURL",
            "pinLength",
            "verificationURL",
            "verificationCustomText",
            "identityType",
            "identityTypeLabel",
            "enableRegistrationCode",
            "description",
            "hash",
            "appLogoURL");
  }

  @Test
  void anotherLookerDoesNotLearnWhoIsSigningIn() {
    String accessId = new WaitingPage(project).accessId();
    project.codeStatus(accessId, "user", "userId", phone.userId).ok();

    assertThat(project.codeStatus(accessId, "wid").ok().body()).doesNotContain(phone.userId);
  }

  @Test
  void declinedRoundCannotBeApprovedButTheNextCan() {
    WaitingPage page = new WaitingPage(project);
    TestDevice.Pending late = phone.pass1(TestProject.PIN, "oidc").withWid(page.accessId());
    String ott = late.pass2().ok().text("authOTT");
    project.codeStatus(page.accessId(), "abort").ok();

    assertThat(page.status()).isEqualTo("abort");
    project.post("/rps/v2/authenticate", Map.of("authOTT", ott)).refused(400, DEAD);
    phone.approve(page.newRound().ok().text("accessId")).ok();
  }

  @Test
  void roundExpiresAndOnlyTheFirstScanAddsTime() {
    WaitingPage page = new WaitingPage(project);
    project.age("handoff", "open_until", Duration.ofSeconds(280));
    project.codeStatus(page.accessId(), "wid").ok();
    assertThat(page.poll().json().getInt("ttlSeconds")).isBetween(100, 120);

    project.age("handoff", "open_until", Duration.ofSeconds(90));
    project.codeStatus(page.accessId(), "wid").ok();
    project.age("handoff", "open_until", Duration.ofSeconds(31));

    assertThat(page.status()).isEqualTo("expired");
    project.codeStatus(page.accessId(), "wid").refused(400, DEAD);
  }

  @Test
  void ofSeveralPhonesOnlyOneCompletes() {
    String accessId = new WaitingPage(project).accessId();
    List<TestDevice> phones = List.of(phone, project.enrol(), project.enrol());

    assertThat(Http.atOnce(3, i -> phones.get(i).approve(accessId).status()))
        .containsExactlyInAnyOrder(200, 400, 400);
  }

  @Test
  void onlyTheOpeningBrowserFollowsRenewsAndCollects() {
    WaitingPage page = new WaitingPage(project);

    Http.get(page.flowUrl + "/handoff").refused(404, "NOT_FOUND");
    Http.post(page.flowUrl + "/handoff", Map.of("by", "number")).refused(404, "NOT_FOUND");
    phone.approve(page.accessId()).ok();
    new TestBrowser().get(page.flowUrl + "/continue").expect(403);
    project.client.tokens(page.collect());
  }

  @Test
  void anotherProjectKnowsNeitherIdNumberNorWebOtt() {
    TestProject other = TestProject.custom(server());
    Reply session = project.post("/rps/v2/session", Map.of()).ok();

    other.codeStatus(session.text("accessId"), "wid").refused(400, DEAD);
    other.enrol().approve(new WaitingPage(project).accessNumber()).refused(400, DEAD);
    assertThat(other.access(session).text("status")).isEqualTo("expired");
  }

  @Test
  void sessionYieldsOneTokenToItsWebOtt() {
    Reply session = project.post("/rps/v2/session", Map.of()).ok();
    assertThat(project.access(session).text("status")).isEqualTo("new");
    assertThat(project.access(session).text("signature")).isEmpty();
    phone.approve(session.text("accessId")).ok();

    assertThat(
            project
                .post("/rps/v2/access", Map.of("webOTT", session.text("accessId")))
                .text("status"))
        .isEqualTo("expired");
    List<Reply> polls = Http.atOnce(4, i -> project.access(session));

    assertThat(polls).allMatch(poll -> poll.text("status").equals("authenticate"));
    assertThat(polls.stream().filter(poll -> poll.json().containsKey("jwt")))
        .singleElement()
        .satisfies(
            poll ->
                assertThat(TestClient.verified(poll.text("jwt"), project.url + "/.well-known/jwks"))
                    .containsEntry("sub", phone.userId));
  }

  @Test
  void deviceRevokedBeforeCollectionYieldsNoToken() {
    Reply session = project.post("/rps/v2/session", Map.of()).ok();
    phone.approve(session.text("accessId")).ok();
    phone.revoke();

    assertThat(project.access(session).json()).doesNotContainKey("jwt");
  }

  @Test
  void sessionForANamedUserIsCompletedByThatUserAlone() {
    String accessId =
        project
            .post("/rps/v2/session", Map.of("userId", phone.userId.toUpperCase(Locale.ROOT)))
            .ok()
            .text("accessId");
    TestDevice other = project.enrol();

    assertThat(project.codeStatus(accessId, "wid").ok().text("prerollId")).isEqualTo(phone.userId);
    project.codeStatus(accessId, "user", "userId", other.userId).refused(403, "FORBIDDEN");
    other.approve(accessId).refused(400, DEAD);
    phone.approve(accessId).ok();
  }

  @Test
  void anonymousSessionsAreLimitedButABackEndsAreNot() {
    for (int i = 0; i < 200; i++) {
      project.post("/rps/v2/session", Map.of()).ok();
    }

    project.post("/rps/v2/session", Map.of()).refused(429, "TOO_MANY_REQUESTS");
    project.backEnd("/rps/v2/session", Map.of()).ok();
  }

  @Test
  void withoutCrossDeviceOnlyTheFlowsOwnBrowserCompletesIt() {
    project.change(Map.of("crossDeviceEnabled", false));
    WaitingPage page = new WaitingPage(project);
    WaitingPage otherPage = new WaitingPage(project);
    Supplier<Map<String, String>> proved =
        () ->
            Map.of(
                "authOTT",
                phone
                    .pass1(TestProject.PIN, "oidc")
                    .withWid(page.accessId())
                    .pass2()
                    .ok()
                    .text("authOTT"));

    assertThat(
            List.of(
                project.post("/rps/v2/session", Map.of()),
                project.post("/pushauth", Map.of("prerollId", phone.userId)),
                project.codeStatus(page.accessId(), "wid"),
                page.post("/handoff", Map.of("by", "number")),
                page.push(phone.userId),
                phone.approve(page.accessId()),
                otherPage.post("/authenticate", proved.get())))
        .allSatisfy(reply -> reply.refused(403, "CROSS_DEVICE_DISABLED"));
    Http.post(page.flowUrl + "/authenticate", proved.get()).refused(404, "NOT_FOUND");
    assertThat(otherPage.newRound().ok().json()).doesNotContainKey("qrURL");

    page.post("/authenticate", proved.get()).ok();
    project.client.tokens(page.collect());
  }
}
