package org.pinfold.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Sql;

/** The sign-in page among tabs, reloads, the passing of time and the pages around it. */
class SignInPageIT extends PadTest {
  @BeforeEach
  void createProject() {
    useCustomProject(Map.of());
  }

  @Test
  void twoTabsSigningInAtOnceBothSucceed() {
    BrowserContext profile = desktop();
    PinPadPage first = enrolled(profile, user).open(signInUrl());
    PinPadPage second = tab(profile).open(signInUrl());
    List<Route> held = new ArrayList<>();
    first.page().route("**/pass2", held::add);

    first.enterPin(PIN).page().waitForCondition(() -> !held.isEmpty());
    second.enterPin(PIN);
    second
        .page()
        .waitForCondition(
            () ->
                second
                    .page()
                    .evaluate("async () => (await navigator.locks.query()).pending.length")
                    .equals(1));
    held.get(0).resume();

    assertSignedIn(first, user);
    assertSignedIn(second, user);
  }

  @Test
  void reloadWhileChoosingAPinKeepsTheActivation() {
    PinPadPage pad = tab(desktop()).open(activationUrl(user)).at("Choose a PIN").type(PIN);

    assertSignedIn(pad.at("Confirm your PIN").reload().choosePin(PIN), user);
  }

  @Test
  void backButtonSkipsTheFinishedSignIn() {
    PinPadPage pad = enrolled(desktop(), user).open(application.url("/home")).open(signInUrl());
    assertSignedIn(pad.enterPin(PIN), user);

    pad.page().goBack();

    assertThat(pad.page().url()).isEqualTo(application.url("/home"));
  }

  @Test
  void comingBackFromTheAccountPageStillSignsIn() {
    PinPadPage pad = enrolled(desktop(), user).open(signInUrl());
    pad.press("Manage account").shows("to manage your account").page().goBack();

    assertSignedIn(pad.shows("Test application").enterPin(PIN), user);
  }

  @Test
  void staleAccessIdIsReplacedWithoutAWord() {
    PinPadPage pad = enrolled(desktop(), user).open(signInUrl());
    project.age("handoff", "open_until", Duration.ofHours(1));

    assertSignedIn(pad.enterPin(PIN), user);
  }

  @Test
  void signInThatAnotherDeviceCompletedMovesOn() {
    PinPadPage pad = enrolled(desktop(), user).open(signInUrl());
    project.enrol(user).approve(pad.accessId()).ok();

    assertSignedIn(pad.enterPin(PIN), user);
  }

  @Test
  void expiredSignInOffersAFreshStart() {
    PinPadPage pad = enrolled(phone(), user).open(signInUrl());
    Sql.update(server(), "delete from handoff where project_id = ?", project.id);

    inspect(pad.enterPin(PIN).at("This sign-in has expired"), "sign-in-expired");

    assertSignedIn(pad.press("Start again").enterPin(PIN), user);
  }

  @Test
  void cancellingTellsTheApplication() {
    PinPadPage pad = tab(desktop()).open(signInUrl()).press("Cancel sign-in");

    assertThat(response(pad)).containsEntry("error", "access_denied");
  }

  @Test
  void renewalEnrolsAgainUnderTheSamePin() {
    PinPadPage pad = enrolled(desktop(), user).open(signInUrl());
    askForRenewal(pad);

    assertSignedIn(pad.enterPin(PIN), user);
    assertThat(project.adminUser("GET", user, "").json().getJsonArray("devices")).hasSize(2);
  }

  @Test
  void renewalThatBreaksOffLeavesTheOldIdentityWorking() {
    PinPadPage pad = enrolled(desktop(), user).open(signInUrl());
    askForRenewal(pad);
    pad.page()
        .route(
            "**/registration",
            route -> {
              route.fetch();
              route.abort();
            });
    pad.enterPin(PIN).shows("Can’t reach the server");

    assertSignedIn(pad.enterPin(PIN), user);
  }

  @Test
  void consentFormPostAndLogoutPagesLeadOn() {
    PinPadPage pad = enrolled(phone(), user);
    client = newClient("Third party", true);

    pad.open(client.authorizationUrl("scope", "openid email profile")).at("Allow Third party?");
    inspect(pad, "consent");
    assertSignedIn(pad.press("Allow"), user);

    pad.open(client.authorizationUrl("response_mode", "form_post")).at("Application");
    inspect(
        pad.open(project.url + "/oidc/logout?id_token_hint=cut")
            .at("Sign out?")
            .shows("not an ID token"),
        "logout-faulty");
    inspect(pad.open(project.url + "/oidc/logout").at("Sign out?"), "logout");
    inspect(pad.press("Sign out").shows("signed out"), "logged-out");
    pad.open(client.authorizationUrl()).at("Enter your PIN");
  }

  @Test
  void unknownApplicationGetsAReadablePage() {
    PinPadPage pad = tab(phone()).open(client.authorizationUrl("client_id", "unknown"));

    inspect(pad.shows("client_id"), "unknown-client");
  }

  @Test
  void addressWithoutAPageSaysWhatToDo() {
    PinPadPage pad = tab(phone()).open(project.url + "/nothing").at("Page not found");

    inspect(pad.shows("Go back to the application"), "not-found");
  }

  @Test
  void firstVisitWeighsUnderSixtyKilobytes() {
    PinPadPage pad = tab(phone()).open(signInUrl()).at("Set up this browser");

    Object bytes =
        pad.page()
            .evaluate(
                "performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0)");

    assertThat((Integer) bytes).isBetween(10_000, 60_000);
  }

  /** The server renews only devices on the old curve, so the test has to ask in its place. */
  private void askForRenewal(PinPadPage pad) {
    String reply =
        "{\"status\": 200, \"dvsRegister\": {\"token\": \"%s\", \"curve\": \"BLS381\"}}"
            .formatted(project.activationToken(user));
    pad.page()
        .route(
            "**/authenticate",
            route -> route.fulfill(new Route.FulfillOptions().setBody(reply)),
            new Page.RouteOptions().setTimes(1));
  }
}
