package org.pinfold.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.ClassicDevice;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.Balancer;
import org.pinfold.mpin.Curve;

/** Requests that race each other over both nodes. */
interface RaceChecks extends OnTwoNodes {
  int RACERS = 6;

  @Test
  @Order(10)
  default void parallelWrongPinsOverBothNodesGetThreeTested() {
    TestProject project = TestProject.custom(cluster());
    TestDevice device = project.enrol();
    Map<String, Object> forged = device.sign(TestProject.WRONG_PIN, "ab".repeat(32), 1);
    Map<String, Object> guess = Map.of("mpin_id", device.mpinId, "V", forged.get("v"));

    // Each racer goes on until ten answers were taken, whoever drew their challenges.
    AtomicInteger taken = new AtomicInteger();
    Http.atOnce(
        8,
        i -> {
          while (taken.get() < 10) {
            project
                .post(
                    "/rps/v2/pass1",
                    Map.of("mpin_id", device.mpinId, "U", forged.get("u"), "scope", List.of("jwt")))
                .ok();
            Reply answer = project.post("/rps/v2/pass2", guess);
            if (answer.status() == 200) {
              taken.incrementAndGet();
            } else {
              answer.refused(400, "INVALID_CHALLENGE");
            }
          }
          return i;
        });

    assertThat(column("select verdict from attempt where project_id = ?", project.id))
        .hasSizeGreaterThanOrEqualTo(10)
        .filteredOn(verdict -> !verdict.equals("LOCKED_OUT"))
        .containsExactly("WRONG", "WRONG", "WRONG");
    device.authenticate(TestProject.PIN).refused(410, "REVOKED_MPINID");
  }

  @Test
  @Order(10)
  default void wrongSignaturesAllAtOnceGetThreeTested() {
    TestProject project = TestProject.custom(cluster());
    TestDevice device = project.enrol();
    long now = Instant.now().getEpochSecond();
    Map<String, Object> forged = device.sign(TestProject.WRONG_PIN, "ab".repeat(32), now);

    Http.atOnce(
        20, i -> project.backEnd("/dvs/verify", Map.of("signature", forged, "timestamp", now)));

    assertThat(count("audit_entry where project_id = ? and kind = 'FAILURE'", project.id))
        .isEqualTo(3);
    assertThat(device.record().getString("state")).isEqualTo("blocked");
  }

  @Test
  @Order(11)
  default void activationTokenChallengeAuthOttAndPasswordWorkOnce() {
    TestProject project = TestProject.custom(cluster(), Map.of("otpEnabled", true));
    String userId = TestProject.newAddress();
    String token = project.activationToken(userId);
    once(() -> TestDevice.register(project, userId, token));

    TestDevice device = project.enrol();
    String authOtt = once(device.pass1(TestProject.PIN, "otp")::pass2).text("authOTT");
    String otp =
        once(() -> project.post("/rps/v2/authenticate", Map.of("authOTT", authOtt))).text("otp");
    once(() -> project.backEnd("/otp/verify", Map.of("userId", device.userId, "otp", otp)));
  }

  @Test
  @Order(11)
  default void mailedLinkMailedCodeAndQuickCodeWorkOnce() {
    TestProject byLink = TestProject.email(cluster(), Map.of());
    String first = TestProject.newAddress();
    byLink.post("/verification/email", Map.of("userId", first, "deviceName", "Laptop")).ok();
    String link = new Inbox(cluster(), first).nextLink();
    confirmOnce(byLink, first, Http.decode(URI.create(link).getRawQuery()).get("code"));

    TestProject byCode = TestProject.email(cluster(), Map.of("emailProof", "code"));
    String second = TestProject.newAddress();
    byCode.post("/verification/email", Map.of("userId", second, "deviceName", "Laptop")).ok();
    TestDevice device =
        TestDevice.enrol(
            byCode,
            second,
            confirmOnce(byCode, second, new Inbox(cluster(), second).nextCode()).text("actToken"));

    confirmOnce(
        byCode,
        second,
        byCode
            .post(
                "/verification/quickcode",
                Map.of("jwt", device.jwt("reg-code"), "deviceName", "Laptop"))
            .ok()
            .text("code"));
  }

  @Test
  @Order(11)
  default void accessIdAccessNumberWebOttAndContinueUrlWorkOnce() {
    TestProject project = TestProject.custom(cluster());
    List<TestDevice> phones = Stream.generate(project::enrol).limit(RACERS).toList();

    Reply session = project.post("/rps/v2/session", Map.of()).ok();
    winner(
        Http.atOnce(RACERS, i -> phones.get(i).approve(session.text("accessId"))),
        reply -> reply.status() == 200);
    winner(
        Http.atOnce(RACERS, i -> project.access(session)), poll -> poll.json().containsKey("jwt"));

    WaitingPage page = new WaitingPage(project);
    String number = page.accessNumber();
    winner(Http.atOnce(RACERS, i -> phones.get(i).approve(number)), reply -> reply.status() == 200);
    String onward = page.page.attribute("data-continue-url");
    String[] cookies = page.browser.cookies(onward);
    winner(
        Http.atOnce(RACERS, i -> Http.get(onward, cookies)),
        reply -> reply.status() == 303 && reply.location().contains("code="));
  }

  @Test
  @Order(11)
  default void pushedRequestAndCodeWorkOnceAndARefreshTokenHasOneSuccessor() {
    TestProject project = TestProject.custom(cluster());
    TestClient client = project.newClient(Map.of("refreshTokens", true));
    TestDevice device = project.enrol();

    String pushed = client.push().expect(201).text("request_uri");
    once(() -> new TestBrowser().get(client.authorizationUrl("request_uri", pushed)));

    String code =
        new TestBrowser()
            .signIn(client.authorizationUrl(), device)
            .redirectParameters()
            .get("code");
    once(() -> client.exchange(code));

    String refreshToken = client.signIn(device).text("refresh_token");
    assertThat(
            Set.copyOf(
                Http.atOnce(RACERS, i -> client.refresh(refreshToken).ok().text("refresh_token"))))
        .hasSize(1);
  }

  @Test
  @Order(11)
  default void classicCodeLinkChallengeAndVerdictWorkOnce() {
    TestProject custom = TestProject.custom(cluster());
    String userId = TestProject.newAddress();
    Map<String, String> byCode =
        Map.of("userId", userId, "activateCode", custom.activationToken(userId));
    once(() -> ClassicDevice.send("PUT", custom.url + "/rps/user", byCode));

    ClassicDevice device =
        new ClassicDevice(
            TestProject.email(cluster(), Map.of()), TestProject.newAddress(), "", Curve.BN254CX);
    Reply page = new TestBrowser().get(new Inbox(cluster(), device.userId).nextLink()).ok();
    once(() -> new TestBrowser().submit(page));

    Reply answer = once(device.choosePin().pass1(TestProject.PIN)::pass2);
    once(() -> device.verdict(answer));
  }

  @Test
  @Order(11)
  default void clientAssertionWorksOnce() throws JOSEException {
    TestProject project = TestProject.custom(cluster());
    RSAKey key = new RSAKeyGenerator(2048).generate();
    TestClient client = TestClient.withKey(project, key);
    Map<String, String> form =
        Http.changed(Map.of("token", "any"), client.assertion(key, project.url, 60));

    once(() -> Http.postForm(project.url + "/oidc/introspect", form));
  }

  private static Reply confirmOnce(TestProject project, String userId, String code) {
    return once(
        () -> project.post("/verification/confirmation", Map.of("userId", userId, "code", code)));
  }

  private static Reply once(Supplier<Reply> use) {
    List<Reply> replies = Http.atOnce(RACERS, i -> use.get());
    assertThat(replies.stream().map(reply -> reply.header(Balancer.NODE)).distinct()).hasSize(2);
    return winner(replies, reply -> reply.status() == 200);
  }

  private static Reply winner(List<Reply> replies, Predicate<Reply> won) {
    assertThat(replies).extracting(Reply::status).allMatch(status -> status < 500);
    List<Reply> winners = replies.stream().filter(won).toList();
    assertThat(winners)
        .as("winners among %s", replies.stream().map(Reply::body).toList())
        .hasSize(1);
    return winners.get(0);
  }
}
