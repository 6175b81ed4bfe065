package org.pinfold.authentication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import jakarta.json.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.Prover;

class RenewalIT extends ServerTest {
  private static final String[] CLIENT_JS = {"X-MIRACL-CLIENT", "MIRACL Client.js/8.8.0"};

  private final TestProject project =
      TestProject.custom(server(), Map.of("upgradeCurve", true, "maxDevices", 1));
  private final String userId = TestProject.newAddress();
  private final TestDevice old =
      TestDevice.enrol(project, userId, project.activationToken(userId), Curve.BN254CX, PIN);

  @Test
  void clientJsMovesToBls381AndThenCompletesTheSameHandoff() {
    TestBrowser browser = new TestBrowser();
    Reply page = browser.get(project.client.authorizationUrl());
    JsonObject reply =
        old.pass1(PIN, "oidc")
            .withWid(page.attribute("data-access-id"))
            .finish(CLIENT_JS)
            .ok()
            .json();
    assertThat(reply.getJsonObject("dvsRegister").getString("curve")).isEqualTo("BLS381");

    TestDevice renewed =
        TestDevice.enrol(project, userId, reply.getJsonObject("dvsRegister").getString("token"));
    Reply earlier = project.client.signIn(old);
    project.client.tokens(browser.complete(page, renewed));

    old.authenticate(PIN).refused(410, "REVOKED_MPINID");
    project.client.userInfo(earlier).ok();
    renewed.revoke();
    project.client.userInfo(earlier).expect(401);
  }

  @Test
  void theOldDeviceCanBeDeletedAfterItsRenewal() {
    int oldId = old.record().getInt("id");
    TestDevice renewed = TestDevice.enrol(project, userId, renewalToken());
    renewed.authenticate(PIN).ok();

    project.adminUser("DELETE", userId, "/devices/" + renewed.record().getInt("id")).ok();
    project.adminUser("DELETE", userId, "/devices/" + oldId).ok();
  }

  @Test
  void anAbandonedRenewalGivesWayToTheNext() {
    TestDevice abandoned = TestDevice.enrol(project, userId, renewalToken());
    TestDevice renewed = TestDevice.enrol(project, userId, renewalToken());
    abandoned.authenticate(PIN).refused(410, "REVOKED_MPINID");
    renewed.authenticate(PIN).ok();
  }

  @Test
  void aRevokedDevicesRenewalDiesWithIt() {
    TestDevice unproven = TestDevice.enrol(project, userId, renewalToken());
    String token = renewalToken();
    old.revoke();
    unproven.authenticate(PIN).refused(410, "REVOKED_MPINID");
    TestDevice.register(project, userId, token).refused(410, "REVOKED_MPINID");
  }

  @Test
  void revokingADeviceThatHasRenewedSinceRevokesWhatItBecame() {
    TestDevice renewed = TestDevice.enrol(project, userId, renewalToken());
    renewed.authenticate(PIN).ok();
    old.revoke();
    renewed.authenticate(PIN).refused(410, "REVOKED_MPINID");
  }

  @Test
  void aProjectCanRefuseTheLegacyCurve() {
    project.change(Map.of("allowLegacyCurve", false));
    old.authenticate(PIN).refused(403, "LEGACY_CURVE_REFUSED");
    String newcomer = TestProject.newAddress();
    TestDevice.register(
            project,
            newcomer,
            project.activationToken(newcomer),
            new Prover(Curve.BN254CX.mpin()).keyPair().publicKey().hex())
        .refused(403, "LEGACY_CURVE_REFUSED");
    TestDevice.enrol(project, userId, renewalToken()).authenticate(PIN).ok();
  }

  private String renewalToken() {
    JsonObject reply = old.pass1(PIN, "jwt").finish(CLIENT_JS).ok().json();
    assertThat(reply).doesNotContainKey("jwt");
    return reply.getJsonObject("dvsRegister").getString("token");
  }
}
