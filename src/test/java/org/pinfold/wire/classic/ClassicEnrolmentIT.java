package org.pinfold.wire.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.fixture.ClassicDevice;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;

@ResourceLock(Inbox.BACKOFF)
class ClassicEnrolmentIT extends ServerTest {
  private final String user = TestProject.newAddress();

  private static Reply register(TestProject project, Map<String, ?> body) {
    return ClassicDevice.send("PUT", project.url + "/rps/user", body);
  }

  private ClassicDevice waiting(TestProject project) {
    return new ClassicDevice(project, user, "", Curve.BN254CX);
  }

  private static Reply confirm(String link) {
    TestBrowser browser = new TestBrowser();
    return browser.submit(browser.get(link).ok());
  }

  @Test
  void activationCodeEnrolsTheAnnouncedMpinIdOnceAndOnlyForItsUser() {
    TestProject project = TestProject.custom(server());
    Reply activation = project.backEnd("/activate/initiate", Map.of("userId", user)).ok();
    String code = activation.text("actToken");
    register(project, Map.of("userId", TestProject.newAddress(), "activateCode", code)).expect(403);

    ClassicDevice device = new ClassicDevice(project, user, code, Curve.BN254CX);

    assertThat(device.active).isTrue();
    assertThat(device.mpinId).isEqualTo(activation.text("mpinId"));
    register(project, Map.of("userId", user, "activateCode", code)).expect(403);
    register(project, Map.of("userId", user)).expect(403);
  }

  @ParameterizedTest
  @ValueSource(strings = {"link", "code"})
  void mailedLinkActivatesTheWaitingDeviceAndNoBrowser(String emailProof) {
    TestProject project = TestProject.email(server(), Map.of("emailProof", emailProof));
    ClassicDevice device = waiting(project);
    String link = new Inbox(server(), user).nextLink();
    TestBrowser browser = new TestBrowser();
    Reply page = browser.get(link).ok();

    assertThat(device.active).isFalse();
    assertThat(page.body()).contains("Classic phone").doesNotContain("this browser", device.mpinId);
    project
        .post(
            "/verification/confirmation",
            Map.of("userId", user, "code", page.formFields().get("code")))
        .expect(401);
    device.firstSecretShare(device.regOtt).refused(401, "IDENTITY_NOT_VERIFIED");
    project.adminUser("GET", user, "").expect(404);

    assertThat(browser.submit(page).ok().body())
        .contains("Classic phone", "Go back to the app")
        .doesNotContain("acttoken");

    assertThat(device.restart(device.regOtt).ok().json().getBoolean("active")).isTrue();
    assertThat(device.choosePin().pass1(PIN).finish().ok().text("userId")).isEqualTo(user);
    assertThat(project.adminUser("GET", user, "").ok().json().getJsonArray("devices")).hasSize(1);
    browser.submit(page).expect(410);
  }

  @Test
  void linkActivatesOnlyTheDeviceThatAskedForItAndOnlyOnce() {
    TestProject project = TestProject.email(server(), Map.of());
    Inbox inbox = new Inbox(server(), user);
    ClassicDevice stranger = waiting(project);
    inbox.nextLink();
    inbox.endBackoff();
    ClassicDevice own = waiting(project);
    Reply page = new TestBrowser().get(inbox.nextLink()).ok();

    assertThat(Http.atOnce(4, i -> new TestBrowser().submit(page).status()))
        .containsExactlyInAnyOrder(200, 410, 410, 410);

    own.firstSecretShare(own.regOtt).ok();
    own.firstSecretShare(stranger.regOtt).expect(401);
    stranger.firstSecretShare(stranger.regOtt).refused(401, "IDENTITY_NOT_VERIFIED");
  }

  @Test
  void restartMailsAgainWithinTheLimitsOfMail() {
    TestProject project = TestProject.email(server(), Map.of());
    Inbox inbox = new Inbox(server(), user);
    ClassicDevice device = waiting(project);
    String first = inbox.nextLink();
    device.restart(device.regOtt).refused(429, "REQUEST_BACKOFF");
    register(project, Map.of("userId", user)).refused(429, "REQUEST_BACKOFF");
    assertThat(
            Sql.column(
                server(), "select user_id from registration where project_id = ?", project.id))
        .containsExactly(user);
    inbox.endBackoff();

    device.restart("wrong").expect(403);
    assertThat(device.restart(device.regOtt).ok().text("mpinId")).isEqualTo(device.mpinId);

    confirm(inbox.nextLink()).ok();
    Http.get(first).expect(410);
  }

  @Test
  void unknownUserOfAClosedProjectLooksLikeAnyOtherAndGetsNoMail() {
    TestProject project = TestProject.email(server(), Map.of("existingUsersOnly", true));

    ClassicDevice device = waiting(project);

    device.firstSecretShare(device.regOtt).refused(401, "IDENTITY_NOT_VERIFIED");
    assertThat(
            Sql.column(
                server(), "select user_id from verification where project_id = ?", project.id))
        .isEmpty();
    project.adminUser("GET", user, "").expect(404);
  }

  @Test
  void projectsRulesHoldForClassicDevicesToo() {
    TestProject project =
        TestProject.custom(server(), Map.of("allowLegacyCurve", false, "maxDevices", 1));
    String code = project.activationToken(user);
    register(project, Map.of("userId", user, "activateCode", code))
        .refused(403, "LEGACY_CURVE_REFUSED");
    register(project, Map.of("userId", user, "activateCode", code, "curve", "P256"))
        .refused(400, "INVALID_REQUEST");
    register(project, Map.of("userId", user, "activateCode", code, "curve", "BLS381")).ok();
    register(
            project,
            Map.of(
                "userId", user, "activateCode", project.activationToken(user), "curve", "BLS381"))
        .refused(403, "TOO_MANY_DEVICES");

    TestProject byMail =
        TestProject.email(
            server(), Map.of("allowedDomains", List.of("example.org"), "allowLegacyCurve", false));
    register(byMail, Map.of("userId", user, "curve", "BLS381")).refused(403, "DOMAIN_NOT_ALLOWED");
    register(byMail, Map.of("userId", "first@example.org")).refused(403, "LEGACY_CURVE_REFUSED");
  }

  @Test
  void regOttStopsFetchingTheSecretAfterASignInOrTenMinutes() {
    TestProject project = TestProject.custom(server());
    ClassicDevice used = ClassicDevice.enrol(project, Curve.BLS381);
    ClassicDevice idle = ClassicDevice.enrol(project, Curve.BLS381);
    assertThat(Sql.dump(server())).doesNotContain(used.regOtt);
    Http.get(
            TestProject.custom(server()).url
                + "/rps/signature/"
                + idle.mpinId
                + "?regOTT="
                + idle.regOtt)
        .expect(401);
    Http.get(project.url + "/rps/signature/xyz?regOTT=" + idle.regOtt)
        .refused(400, "INVALID_REQUEST");

    used.pass1(PIN).finish().ok();
    used.firstSecretShare(used.regOtt).refused(401, "EXPIRED_REGISTRATION");
    idle.firstSecretShare(idle.regOtt).ok();
    project.age("registration", "expires_at", Duration.ofMinutes(10));
    idle.firstSecretShare(idle.regOtt).refused(401, "EXPIRED_REGISTRATION");
  }

  @Test
  void switchingTheDialectOffClosesEveryRouteAndCostsNoDevice() {
    TestProject project = TestProject.email(server(), Map.of());
    ClassicDevice device = waiting(project);
    String link = new Inbox(server(), user).nextLink();
    assertThat(Http.get(project.url + "/service").ok().text("url")).isEqualTo(project.url);

    project.change(Map.of("classicEnabled", false));

    confirm(link).expect(403);
    for (String route :
        List.of(
            "GET /service",
            "GET /rps/clientSettings",
            "PUT /rps/user",
            "PUT /rps/user/00",
            "GET /rps/signature/00",
            "GET /rps/timePermit/00",
            "POST /rps/pass1",
            "POST /rps/pass2",
            "POST /rps/authenticate",
            "POST /rps/getAccessNumber")) {
      ClassicDevice.send(
              route.substring(0, route.indexOf(' ')),
              project.url + route.substring(route.indexOf('/')),
              Map.of())
          .refused(403, "CLASSIC_DISABLED");
    }
    project.change(Map.of("classicEnabled", true));
    confirm(link).ok();
    device.choosePin().pass1(PIN).finish().ok();
  }

  @Test
  void scriptsOnOtherOriginsMayCallTheRoutes() {
    TestProject project = TestProject.custom(server());
    for (String path : List.of("/service", "/rps/user", "/rps/getAccessNumber")) {
      assertThat(
              Http.send("OPTIONS", project.url + path, null, "Origin", "https://app.example.com")
                  .header("Access-Control-Allow-Origin"))
          .isEqualTo("https://app.example.com");
    }
  }
}
