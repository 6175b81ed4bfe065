package org.pinfold.wire.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.admin.Api;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

/** A stranger asks for mail to someone else's address, for an app of their own. */
@ResourceLock(Inbox.BACKOFF)
class StrangersAppIT extends ServerTest {
  private final TestProject project = TestProject.email(server(), Map.of());
  private final String user = TestProject.newAddress();
  private final Inbox inbox = new Inbox(server(), user);
  private final RawHttp stranger = RawHttp.elsewhere();
  private final RawHttp owner = RawHttp.elsewhere();

  @Test
  void onePressOnAnotherNetworkActivatesNothing() {
    Reply app = register(stranger, "Laptop").ok();
    Reply page = owner.get(inbox.nextLink()).ok();

    assertThat(page.body())
        .contains("confirmation_code")
        .doesNotContain(app.text("confirmationCode"));
    owner.submit(page).expect(403);
    owner
        .submit(page, "confirmation_code", TestProject.otherThan(app.text("confirmationCode")))
        .expect(403);

    fetchSecret(app).refused(401, "IDENTITY_NOT_VERIFIED");
    project.adminUser("GET", user, "").expect(404);
  }

  @Test
  void theAppsCodeActivatesItFromAnywhereAsPeopleTypeIt() {
    Reply app = register(RawHttp.elsewhere(), "Laptop").ok();
    String code = app.text("confirmationCode");
    Reply page = owner.get(inbox.nextLink()).ok();

    Reply again = owner.submit(page, "confirmation_code", TestProject.otherThan(code)).expect(403);
    owner
        .submit(again, "confirmation_code", " " + code.substring(0, 3) + "-" + code.substring(3))
        .ok();

    fetchSecret(app).ok();
  }

  @Test
  void theAppsOwnNetworkNeedsNoCodeUnlessTheProjectAsksForIt() {
    Reply app = register(owner, "Laptop").ok();
    Reply page = owner.get(inbox.nextLink()).ok();
    assertThat(page.body()).doesNotContain("confirmation_code");
    assertThat(Api.of(project).column("/warnings", "code")).contains("CLASSIC_LINK_BY_NETWORK");

    project.change(Map.of("classicLinkProof", "code"));
    owner.submit(page).expect(403);
    assertThat(Api.of(project).column("/warnings", "code"))
        .doesNotContain("CLASSIC_LINK_BY_NETWORK");

    project.change(Map.of("classicLinkProof", "network"));
    owner.submit(page).ok();
    fetchSecret(app).ok();
  }

  @Test
  void aForeignPageInTheOwnersBrowserGainsNothingFromTheirNetwork() {
    register(owner, "Laptop", "Origin", "https://other.example.com").ok();
    owner.submit(owner.get(inbox.nextLink())).expect(403);

    inbox.endBackoff();
    project.change(Map.of("allowedOrigins", List.of("https://app.example.com")));
    register(owner, "Laptop", "Origin", "https://app.example.com").ok();
    owner.submit(owner.get(inbox.nextLink())).ok();
  }

  @Test
  void theAddressOfAProxyThatIsNotTrustedIsNoEvidence() {
    register(owner, "Laptop", "X-Forwarded-For", "192.0.2.1").ok();

    owner.submit(owner.get(inbox.nextLink())).expect(403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Press the button to BLOCK it",
        "Press to block",
        "other.example.com",
        "Code 123456"
      })
  void theStrangersWordsReachNeitherMailNorPage(String name) {
    register(stranger, name).ok();
    stranger
        .post(project.url + "/verification/email", Map.of("userId", user, "deviceName", name))
        .ok();

    for (int i = 0; i < 2; i++) {
      Inbox.Mail mail = inbox.next("Confirm your device");
      assertThat(List.of(mail.text(), mail.html(), owner.get(mail.link()).ok().body()))
          .allSatisfy(text -> assertThat(text).contains("Unnamed device").doesNotContain(name));
    }
  }

  @Test
  void aCodeThatAStrangerAskedForDoesNotNameTheOwnersDevice() {
    project.change(Map.of("emailProof", "code"));
    stranger
        .post(
            project.url + "/verification/email",
            Map.of("userId", user, "deviceName", "Call us now"))
        .ok();

    String token =
        project
            .post("/verification/confirmation", Map.of("userId", user, "code", inbox.nextCode()))
            .text("actToken");

    assertThat(TestDevice.enrol(project, user, token).record().getString("name"))
        .isEqualTo("Own name");
  }

  @Test
  void strangersUseUpNoneOfTheOwnersMail() {
    project.change(Map.of("emailProof", "code"));
    for (int i = 0; i < 10; i++) {
      register(stranger, "Laptop").ok();
      askForMail(stranger).ok();
      inbox.endBackoff();
    }
    register(stranger, "Laptop").refused(429, "REQUEST_BACKOFF");
    askForMail(stranger).refused(429, "REQUEST_BACKOFF");

    // A link, which strangers can neither guess nor replace.
    assertThat(askForMail(owner).ok().text("method")).isEqualTo("link");
    register(owner, "Laptop").ok();
  }

  @Test
  void anAppOnTheOwnersNetworkDoesNotHoldUpTheirBrowsersMail() {
    register(owner, "Laptop").ok();

    askForMail(owner).ok();
  }

  @Test
  void pastTenMailsEachNetworkGetsOnlyTwoMore() {
    IntStream.range(0, 10).forEach(i -> askForMail(RawHttp.elsewhere()).ok());

    for (int expected : List.of(200, 200, 429)) {
      askForMail(stranger).expect(expected);
      inbox.endBackoff();
    }
  }

  private Reply register(RawHttp caller, String name, String... headers) {
    return caller.sendJson(
        "PUT", project.url + "/rps/user", Map.of("userId", user, "deviceName", name), headers);
  }

  private Reply askForMail(RawHttp caller) {
    return caller.post(project.url + "/verification/email", Map.of("userId", user));
  }

  private Reply fetchSecret(Reply app) {
    return Http.get(
        project.url + "/rps/signature/" + app.text("mpinId") + "?regOTT=" + app.text("regOTT"));
  }
}
