package org.pinfold.handoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Receiver;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.ServerTest;

class RemoteLogoutIT extends ServerTest {
  private final Receiver application = new Receiver();
  private final TestProject project = TestProject.custom(server());
  private final TestClient client =
      project.newClient(
          Map.of("refreshTokens", true, "backchannelLogoutUri", application.url("/logout")));
  private final TestDevice phone = project.enrol();

  private record Visit(TestBrowser browser, String logoutToken, Reply tokens) {}

  @AfterEach
  void stopApplication() {
    application.close();
  }

  private Visit signIn(TestBrowser browser, TestDevice device) {
    WaitingPage page =
        new WaitingPage(
            browser, client.authorizationUrl("scope", "openid offline_access", "prompt", "login"));
    String logoutToken = device.approve(page.accessId()).ok().text("logoutToken");
    return new Visit(browser, logoutToken, client.tokens(page.collect()));
  }

  private Reply logOut(String token) {
    return project.post("/rps/v2/logout", Map.of("logoutToken", token));
  }

  private boolean isSignedIn(TestBrowser browser) {
    return browser
        .get(client.authorizationUrl("prompt", "none"))
        .redirectParameters()
        .containsKey("code");
  }

  @Test
  void logoutEndsThatBrowsersSessionAndTokensAndTellsTheApplication() {
    Visit borrowed = signIn(new TestBrowser(), phone);
    Visit own = signIn(new TestBrowser(), phone);

    logOut(borrowed.logoutToken()).ok();

    assertThat(isSignedIn(borrowed.browser())).isFalse();
    client.userInfo(borrowed.tokens()).expect(401);
    client.refresh(borrowed.tokens().text("refresh_token")).refused(400, "invalid_grant");
    assertThat(
            TestClient.verified(
                application.next().form().get("logout_token"), project.url + "/oidc/certs"))
        .containsEntry("sid", client.idToken(borrowed.tokens()).get("sid"));
    assertThat(isSignedIn(own.browser())).isTrue();
    client.userInfo(own.tokens()).ok();
    logOut(borrowed.logoutToken()).ok();
  }

  @Test
  void logoutEndsTheUsersOtherSessionsInThatBrowserButNobodyElses() {
    TestBrowser shared = new TestBrowser();
    Visit first = signIn(shared, phone);
    Visit again = signIn(shared, phone);
    Visit nextPerson = signIn(shared, project.enrol());

    logOut(first.logoutToken()).ok();

    client.userInfo(again.tokens()).expect(401);
    client.userInfo(nextPerson.tokens()).ok();
    assertThat(isSignedIn(shared)).isTrue();
  }

  @Test
  void offlineAccessEndsEvenAfterTheSessionIsGone() {
    Visit visit = signIn(new TestBrowser(), phone);
    Sql.update(server(), "delete from sso_session where project_id = ?", project.id);

    logOut(visit.logoutToken()).ok();

    client.refresh(visit.tokens().text("refresh_token")).refused(400, "invalid_grant");
  }

  @Test
  void logoutBeforeTheBrowserCollectsLeavesItNothing() {
    WaitingPage page = new WaitingPage(project);

    logOut(phone.approve(page.accessId()).ok().text("logoutToken")).ok();

    assertThat(page.collect().ok().attribute("data-access-id")).isNotEqualTo(page.accessId());
  }

  @Test
  void alteredOrForeignTokenEndsNothing() {
    Visit visit = signIn(new TestBrowser(), phone);

    logOut(visit.logoutToken() + "00").refused(403, "FORBIDDEN");
    logOut("01").refused(403, "FORBIDDEN");
    TestProject.custom(server())
        .post("/rps/v2/logout", Map.of("logoutToken", visit.logoutToken()))
        .refused(403, "FORBIDDEN");

    assertThat(isSignedIn(visit.browser())).isTrue();
  }
}
