package org.pinfold.handoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.Api;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.ServerTest;

/** What stands between a stranger's QR code and the person who is asked to approve it. */
class ForwardedCodeIT extends ServerTest {
  private static final String FOREIGN = "https://other.example.com";

  private final TestProject project = TestProject.custom(server());
  private final TestDevice phone = project.enrol();

  @Test
  void thePhoneLearnsOfAForeignPageThoughItAskedFromThePersonsOwnAddress() {
    Reply opened = project.post("/rps/v2/session", Map.of(), "Origin", FOREIGN).ok();

    JsonObject details = details(opened.text("accessId"));

    assertThat(details.getString("origin")).isEqualTo(FOREIGN);
    assertThat(details.getBoolean("foreignOrigin")).isTrue();
    assertThat(details.getBoolean("otherNetwork")).isFalse();
    assertThat(claims(opened))
        .containsEntry("opened_by", "anonymous")
        .containsEntry("origin", FOREIGN);
  }

  @Test
  void pinfoldsOwnPageAndAnApplicationsAreNotForeignButAHiddenOneIs() {
    Function<String, JsonObject> from =
        origin ->
            details(project.post("/rps/v2/session", Map.of(), "Origin", origin).text("accessId"));

    assertThat(details(new WaitingPage(project).accessId()).getBoolean("foreignOrigin")).isFalse();
    assertThat(from.apply("https://app.example.com").getBoolean("foreignOrigin")).isFalse();
    assertThat(from.apply("null").getBoolean("foreignOrigin")).isTrue();
    assertThat(from.apply("This page is safe").getString("origin")).isEqualTo("null");
  }

  @Test
  void anotherNetworkIsPointedOutAndBothAddressesAreAudited() {
    RawHttp computer = RawHttp.elsewhere();
    String accessId = computer.get(project.client.authorizationUrl()).attribute("data-access-id");

    assertThat(details(accessId).getBoolean("otherNetwork")).isTrue();
    phone.approve(accessId).ok();

    Api api = Api.of(project);
    JsonObject entry = api.items("/audit?kind=sign_in").get(0);
    assertThat(entry.getString("address")).isEqualTo("127.0.0.1");
    assertThat(entry.getString("requesterAddress")).isEqualTo(computer.address());
    assertThat(api.get("/exports/audit.csv").body()).contains(computer.address());
    api.delete(Api.user(phone.userId)).expect(204);
    assertThat(api.get("/audit").body()).doesNotContain(computer.address());
  }

  @Test
  void anApplicationCanRefuseEveryOtherDeviceWhileItsPinPadWorks() {
    TestClient strict = project.newClient(Map.of("crossDeviceEnabled", false));
    WaitingPage page = new WaitingPage(new TestBrowser(), strict.authorizationUrl());

    assertThat(TestBrowser.pageData(page.page).getBoolean("phoneAllowed")).isFalse();
    assertThat(
            List.of(
                project.codeStatus(page.accessId(), "wid"),
                phone.approve(page.accessId()),
                page.post("/handoff", Map.of("by", "number")),
                page.push(phone.userId),
                project.post("/rps/v2/session", Map.of(), "Authorization", strict.basic()),
                project.post(
                    "/pushauth?client_id=" + strict.id(), Map.of("prerollId", phone.userId))))
        .allSatisfy(reply -> reply.refused(403, "CROSS_DEVICE_DISABLED"));
    assertThat(Api.of(project).get(Api.user(phone.userId) + "/diagnosis").body())
        .contains("PHONE_REFUSED");

    String ott = phone.pass1(PIN, "oidc").withWid(page.accessId()).pass2().text("authOTT");
    page.post("/authenticate", Map.of("authOTT", ott)).ok();
    strict.tokens(page.collect());
    project.client.signIn(phone);
  }

  @Test
  void aSessionThatAPhoneApprovedDoesNotOpenSuchAnApplication() {
    TestClient strict = project.newClient(Map.of("crossDeviceEnabled", false));
    TestBrowser browser = new TestBrowser();
    project.client.tokens(browser.signIn(project.client.authorizationUrl(), phone));

    assertThat(browser.get(strict.authorizationUrl("prompt", "none")).redirectParameters())
        .containsEntry("error", "login_required");

    WaitingPage page = new WaitingPage(browser, strict.authorizationUrl());
    page.collect().ok();
    String ott = phone.pass1(PIN, "oidc").withWid(page.accessId()).pass2().text("authOTT");
    page.post("/authenticate", Map.of("authOTT", ott)).ok();
    strict.tokens(page.collect());
    strict.tokens(browser.get(strict.authorizationUrl("prompt", "none")));
  }

  @Test
  void aSessionThatAPhoneApprovedOpensNothingOnceTheProjectForbidsPhones() {
    TestBrowser browser = new TestBrowser();
    project.client.tokens(browser.signIn(project.client.authorizationUrl(), phone));

    project.change(Map.of("crossDeviceEnabled", false));

    assertThat(browser.get(project.client.authorizationUrl("prompt", "none")).redirectParameters())
        .containsEntry("error", "login_required");
  }

  @Test
  void aProjectCanLeaveHandoffsToItsBackEndsAndItsSignInPage() {
    assertThat(Api.of(project).column("/warnings", "code")).containsExactly("ANONYMOUS_HANDOFFS");
    project.change(Map.of("anonymousHandoffsEnabled", false));

    for (String path : List.of("/rps/v2/session", "/rps/getAccessNumber", "/pushauth")) {
      project.post(path, Map.of("prerollId", phone.userId)).refused(403, "FORBIDDEN");
    }
    project.backEnd("/rps/v2/session", Map.of()).ok();
    phone.approve(new WaitingPage(project).accessNumber()).ok();
    assertThat(Api.of(project).items("/warnings")).isEmpty();
    assertThat(
            Api.of(project).send("GET", "/warnings", null, "X-Forwarded-For", "192.0.2.1").body())
        .contains("UNKNOWN_PROXY");
  }

  @Test
  void theJwtNamesTheClientThatOpenedItAndADevicesOwnNamesNone() {
    assertThat(claims(project.backEnd("/rps/v2/session", Map.of())))
        .containsEntry("opened_by", "client")
        .containsEntry("azp", project.client.id());
    assertThat(verified(phone.jwt("jwt"))).doesNotContainKeys("opened_by", "azp");
  }

  @Test
  void aClientThatNeedsConsentLearnsNothingWithoutIt() {
    TestClient thirdParty = project.newClient(Map.of("requireConsent", true));
    Supplier<Reply> open =
        () -> project.post("/rps/v2/session", Map.of(), "Authorization", thirdParty.basic());
    Reply opened = open.get();
    String accessId = opened.text("accessId");
    assertThat(details(accessId).getBoolean("needsConsent")).isTrue();
    project.codeStatus(accessId, "user", "userId", phone.userId).ok();

    phone.approve(accessId).refused(403, "CONSENT_REQUIRED");
    assertThat(project.access(opened).json()).doesNotContainKeys("jwt", "userId");

    String ott = phone.pass1(PIN, "oidc").withWid(accessId).pass2().text("authOTT");
    project.post("/rps/v2/authenticate", Map.of("authOTT", ott, "consent", true)).ok();
    assertThat(project.access(opened).json()).containsKey("jwt");
    assertThat(claims(open.get())).containsEntry("azp", thirdParty.id());
  }

  private JsonObject details(String accessId) {
    return project.codeStatus(accessId, "wid").ok().json();
  }

  private Map<String, Object> claims(Reply opened) {
    phone.approve(opened.text("accessId")).ok();
    return verified(project.access(opened).text("jwt"));
  }

  private Map<String, Object> verified(String jwt) {
    return TestClient.verified(jwt, project.url + "/.well-known/jwks");
  }
}
