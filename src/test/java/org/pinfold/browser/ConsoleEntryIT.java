package org.pinfold.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.Api;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestProject;

class ConsoleEntryIT extends ConsoleTest {
  private static final String PIN = "258013";

  @Test
  void theAdminTokenLeadsToAPinAndThePinToAProtectedApplication() {
    PinPadPage pad = tab(desktop()).open(server().baseUrl() + "/admin").at("Welcome");
    inspect(pad, "console-door");
    pad.press("Use a token")
        .fill("Token", "wrong")
        .press("Open the console")
        .shows("doesn’t know that token");
    inspect(pad, "console-token");
    pad.fill("Token", " " + server().adminToken() + " ")
        .press("Open the console")
        .press("Set up my PIN");
    assertThat(pad.page().evaluate("JSON.stringify([sessionStorage, localStorage])").toString())
        .doesNotContain(server().adminToken());
    confirm(pad.fill("Your name or email address", user), "Continue").at("You’re invited");
    inspect(pad, "console-invitation");
    pad.press("Set up this browser").choosePin(PIN).at("Pinfold").reload().at("Pinfold");

    pad.press("Projects").press("Create a project");
    inspect(pad.fill("Name", "Shop"), "console-create-project");
    confirm(pad, "Create").at("Shop").shows("Protect your first application");
    inspectLoaded(pad, "first-overview");
    pad.press("Get started").fill("Name", "Till");
    inspectLoaded(pad, "new-application-1");
    pad.press("Continue")
        .fill("Redirect URIs", "http://app.example.com/")
        .press("Create the application")
        .shows("“Redirect URIs” must use https");
    inspectLoaded(pad, "new-application-2");
    pad.fill("Redirect URIs", application.url("/callback"))
        .press("Create the application")
        .at("Till is ready");
    inspectLoaded(pad, "new-application-3");

    project = TestProject.withoutClient(server(), offered(pad, "Issuer").replaceFirst(".*/", ""));
    client =
        new TestClient(
            project,
            offered(pad, "Client ID"),
            offered(pad, "Client secret"),
            offered(pad, "Redirect URI"));
    PinPadPage person = tab(desktop()).open(client.authorizationUrl()).askForMail(user);
    person
        .open(new Inbox(server(), user).nextLink())
        .press("Yes, set up this browser")
        .choosePin(TestProject.PIN);
    client.exchange(response(person).get("code")).ok();

    pad.press("Done").at("Till").lacks(client.secret());
    String accessToken = (String) pad.page().evaluate("Object.values(sessionStorage)[0]");
    Api.of(server()).as(accessToken).get("/me").ok();
    pad.press("Sign out").at("Welcome");
    Api.of(server()).as(accessToken).get("/me").expect(401);
    pad.press("Sign in").enterPin(PIN).at("Till");
  }

  @Test
  void anInvitedAdministratorGetsInOnceAndIsOutWhenRemoved() {
    PinPadPage first =
        withToken(server().adminToken(), "/administrators").press("Invite an administrator");
    String link =
        offered(confirm(first.fill("Name or email address", user), "Make the link"), "Link");
    inspect(first, "console-invitation-link");

    PinPadPage invited =
        tab(desktop()).open(link).press("Set up this browser").choosePin(PIN).at("Pinfold");
    tab(desktop()).open(link).press("Set up this browser").at("This verification has expired");
    inspectLoaded(invited.press("Administrators").shows("You"), "administrators");

    announces(confirm(first.press("Done").press("Remove " + user), "Remove"), "has been removed");
    invited.press("Projects").at("Welcome").shows("Your session has ended");
  }

  @Test
  void aReadOnlyTokenIsOfferedNothingThatItCannotDo() {
    useCustomProject(Map.of());
    project.enrol(user);
    PinPadPage pad = withToken(Api.of(project).inRole("read_only").bearer(), "").at("Test project");

    pad.press("Users")
        .at("Users")
        .shows(user)
        .lacks("Add a user")
        .press(user)
        .shows("Test device")
        .lacks("Revoke")
        .lacks("Delete");
    assertThat(pad.press("Sign-in page").at("Sign-in page").field("Name").isDisabled()).isTrue();
    pad.press("Settings").shows("One-time passwords").lacks("Push webhook");
    assertThat(pad.control("API tokens").or(pad.control("Administrators")).count()).isZero();
  }

  @Test
  void anExpiringTokenIsOfferedNoLongerLifeForThoseThatItMakes() {
    useCustomProject(Map.of());
    Api api = Api.of(project);
    long end = Instant.now().plus(Duration.ofDays(40)).getEpochSecond();
    String token =
        api.send("POST", "/tokens", Map.of("name", "Maker", "role", "owner", "expiresAt", end))
            .text("token");
    PinPadPage pad =
        withToken(token, "/p/" + project.id + "/tokens")
            .press("Create a token")
            .fill("Name", "Made");

    assertThat(pad.page().locator("dialog option").allTextContents())
        .containsExactly("In 30 days", "With the token that you are using");
    confirm(pad, "Create").shows("Your new token");
    assertThat(api.column("/tokens", "expiresAt")).containsExactly("" + end, "" + end);
  }
}
