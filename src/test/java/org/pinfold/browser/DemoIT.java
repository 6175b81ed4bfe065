package org.pinfold.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Inbox;

class DemoIT extends PadTest {
  private static final String HOME = "Try signing in with a PIN";
  private static final String LOGIN = "Sign in with Pinfold";
  private static final String SIGNED_IN = "You are signed in";

  @Test
  void personVerifiedByTheApplicationEnrolsAndLaterNeedsOnlyThePin() {
    PinPadPage pad = tab(desktop()).open(server().baseUrl() + "/demo").at(HOME);
    inspect(pad, "demo-home");
    inspect(pad.press(LOGIN).at("Set up this browser"), "start-custom");
    inspect(pad.press("Start Verification").at("Who are you?"), "demo-verify");
    inspect(pad.fill("Email", user).press("Verify me").at("Choose a PIN"), "choose-pin");
    assertThat(pad.page().url()).doesNotContain("acttoken");
    inspect(pad.choosePin(PIN).at(SIGNED_IN).shows(user), "demo-signed-in");

    pad.press("Refresh").at(SIGNED_IN).press("Log out").at(HOME);
    inspect(pad.press(LOGIN).at("Enter your PIN"), "enter-pin");
    pad.enterPin(PIN).at(SIGNED_IN).shows(user);
  }

  @Test
  void personVerifiedByMailLandsInTheDemo() {
    PinPadPage pad =
        tab(phone()).open(server().baseUrl() + "/demo/email").press(LOGIN).askForMail(user);

    pad.open(new Inbox(server(), user).nextLink()).press("Yes, set up this browser");

    pad.choosePin(PIN).at(SIGNED_IN).shows(user);
  }

  @Test
  void mailOpenedInAnotherBrowserLandsInTheDemoThere() {
    tab(desktop()).open(server().baseUrl() + "/demo/email").press(LOGIN).askForMail(user);

    PinPadPage other = tab(phone()).open(new Inbox(server(), user).nextLink());

    other.press("Yes, set up this browser").choosePin(PIN).at(SIGNED_IN).shows(user);
  }

  @Test
  void addressThatIsNoneGetsTheFormBackWithTheReason() {
    PinPadPage pad = tab(phone()).open(server().baseUrl() + "/demo/verify");

    pad.fill("Email", "<b>no address").press("Verify me").page().locator(".notice.error").waitFor();

    assertThat(pad.field("Email").inputValue()).isEqualTo("<b>no address");
    assertThat(pad.page().locator(".notice.error").textContent()).startsWith("Email must be");
    inspect(pad, "demo-verify-refused");
  }

  @Test
  void cancellingLeadsBackToTheDemo() {
    tab(phone()).open(server().baseUrl() + "/demo").press(LOGIN).press("Cancel sign-in").at(HOME);
  }
}
