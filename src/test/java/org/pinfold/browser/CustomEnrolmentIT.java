package org.pinfold.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.TestDevice;

class CustomEnrolmentIT extends PadTest {
  @Test
  void expiredActivationOffersAFreshStart() {
    useCustomProject(Map.of());
    String url = activationUrl(user);
    project.age("activation", "expires_at", Duration.ofDays(1));

    PinPadPage pad = tab(phone()).open(url).at("This verification has expired");

    inspect(pad, "activation-expired");
    assertThat(pad.press("Start again").control("Start Verification"))
        .hasAttribute("href", application.url("/verify"));
  }

  @Test
  void activationThatExpiresWhileThePinIsChosenSaysSo() {
    useCustomProject(Map.of());
    PinPadPage pad = tab(desktop()).open(activationUrl(user));
    project.age("activation", "expires_at", Duration.ofDays(1));

    pad.choosePin(PIN).at("This verification has expired");
  }

  @Test
  void oneDeviceTooManyIsExplained() {
    useCustomProject(Map.of("maxDevices", 1));
    PinPadPage pad = tab(phone()).open(activationUrl(user));
    project.enrol(user);

    inspect(pad.choosePin(PIN).at("This browser can’t be set up"), "too-many-devices");
  }

  @Test
  void personAtTheLimitReplacesTheirLongestUnusedDevice() {
    useCustomProject(Map.of("maxDevices", 1, "replaceOldestEnabled", true));
    TestDevice lost = project.enrol(user);
    PinPadPage pad = tab(phone()).open(activationUrl(user)).choosePin(PIN);

    inspect(pad.at("Replace an old device?").shows("Test device"), "replace-oldest");
    lost.authenticate(PIN).ok();

    assertSignedIn(pad.press("Replace it"), user);
    lost.authenticate(PIN).expect(410);
  }

  @Test
  void shareThatCannotBeFetchedCostsOnlyChoosingThePinAgain() {
    useCustomProject(Map.of());
    PinPadPage pad = tab(desktop()).open(activationUrl(user));
    pad.page().route("**/authority/2/**", Route::abort);
    pad.choosePin(PIN).shows("Can’t reach the server");

    pad.page().unrouteAll();

    assertSignedIn(pad.choosePin(PIN), user);
  }

  @Test
  void enrolmentSurvivesAFailureOfItsFirstSignIn() {
    useCustomProject(Map.of());
    PinPadPage pad = tab(desktop()).open(activationUrl(user));
    pad.page().route("**/pass1", Route::abort, new Page.RouteOptions().setTimes(1));

    pad.choosePin(PIN).shows("Your PIN is set.");

    assertSignedIn(pad.enterPin(PIN), user);
  }

  @Test
  void alphanumericProjectUsesItsOwnWordsAsText() {
    useCustomProject(
        Map.of(
            "identityType", "alphanumeric",
            "identityTypeLabel", "Customer number",
            "createIdentityText", "Have your <b>card</b> & letter ready."));
    PinPadPage pad = tab(phone()).open(signInUrl()).shows("Have your <b>card</b> & letter ready.");
    assertThat(pad.press("I have a QuickCode").field("Customer number")).isFocused();

    pad.open(activationUrl("007123")).shows("Customer number").choosePin(PIN);

    assertSignedIn(pad, "007123");
    inspect(pad.open(signInUrl()).shows("Customer number").shows("007123"), "alphanumeric");
    pad.lacks("Email").enterPin(PIN).at("Application");
    pad.open(project.url + "/account").enterPin(PIN).at("Your account").shows("Customer number");
  }

  @Test
  void quickCodeFromOneBrowserEnrolsAnother() {
    useCustomProject(Map.of());
    PinPadPage first = enrolled(desktop(), user);
    first.page().clock().install();
    first.open(project.url + "/account").enterPin(PIN).press("Get a QuickCode").shows("Expires in");
    first.page().clock().fastForward("30:00");
    first.shows("That code has expired.").press("Get a new code").shows("Expires in");
    inspect(first, "quickcode-shown");
    String code = first.page().innerText(".big-code");

    PinPadPage second = tab(phone()).open(signInUrl()).press("I have a QuickCode");
    inspect(second.fill("Email", user).fill("QuickCode", code), "quickcode-entry");

    assertSignedIn(second.press("Continue").choosePin("7391"), user);
    assertThat(first.press("Done").page().getByText("Rename")).hasCount(2);
  }

  @Test
  void projectWithoutQuickCodesOffersNone() {
    useCustomProject(Map.of("quickCodeEnabled", false));
    tab(desktop()).open(signInUrl()).at("Set up this browser").lacks("QuickCode");

    enrolled(desktop(), user)
        .open(project.url + "/account")
        .enterPin(PIN)
        .at("Your account")
        .lacks("QuickCode");
  }
}
