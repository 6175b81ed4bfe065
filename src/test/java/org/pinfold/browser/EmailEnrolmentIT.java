package org.pinfold.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import com.microsoft.playwright.BrowserContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pinfold.fixture.Inbox;

@ResourceLock(Inbox.BACKOFF)
class EmailEnrolmentIT extends PadTest {
  private static final String YES = "Yes, set up this browser";
  private static final Map<String, String> BY_CODE = Map.of("emailProof", "code");

  private final Inbox inbox = new Inbox(server(), user);

  @Test
  void linkInAnotherTabSignsInAndTheFirstTabNotices() {
    useEmailProject(Map.of());
    BrowserContext profile = desktop();
    PinPadPage first = tab(profile).open(signInUrl()).at("Sign in");
    inspect(first, "start-email");
    inspect(first.askForMail(user), "check-mail-link");

    PinPadPage second = tab(profile).open(inbox.nextLink()).at("Was this you?");
    inspect(second, "confirm-link");
    assertSignedIn(second.press(YES).choosePin(PIN), user);

    first.comeBack().at("Enter your PIN").shows("in another tab");
    inspect(first.enterPin(PIN).at("This sign-in is finished"), "sign-in-finished");
  }

  @Test
  void linkInAnotherBrowserSignsInThereAndOnlyThere() {
    useEmailProject(Map.of());
    PinPadPage asking = tab(desktop()).open(signInUrl()).askForMail(user);
    String link = inbox.nextLink();

    PinPadPage other = tab(phone()).open(link).press(YES).choosePin(PIN);

    assertSignedIn(other, user);
    asking.open(asking.page().locator("#pad").getAttribute("data-continue-url")).at("Sign in");
    inspect(other.open(link).at("This link no longer works"), "link-used");
  }

  @Test
  void pastedCodeEnrolsAfterAWrongOneAndTwoReloads() {
    useEmailProject(BY_CODE);
    PinPadPage pad =
        tab(phone()).open(signInUrl()).askForMail(" " + user.toUpperCase(Locale.ROOT) + " ");
    String code = inbox.nextCode();

    pad.reload().at("Check your email").type(code.equals("000000") ? "000001\n" : "000000\n");
    assertThat(pad.field("Six-digit code")).hasAttribute("aria-invalid", "true");
    inspect(pad, "check-mail-code");
    pad.fill("Six-digit code", code.substring(0, 3) + " " + code.substring(3)).press("Continue");

    assertSignedIn(pad.at("Choose a PIN").reload().choosePin(PIN), user);
    assertThat(pad.open(signInUrl()).at("Enter your PIN").page().innerText("main")).contains(user);
  }

  @Test
  void mailIsSentAgainOnlyAfterTheBackoff() {
    useEmailProject(BY_CODE);
    PinPadPage pad = tab(desktop());
    pad.page().clock().install();
    pad.open(signInUrl()).askForMail(user).shows("Send again in 0:");
    inbox.nextCode();
    pad.press("Use another address").press("Continue").at("Check your email");

    inbox.endBackoff();
    pad.page().clock().fastForward("01:00");
    pad.press("Send again").shows("We’ve sent a new code.");

    assertSignedIn(
        pad.fill("Six-digit code", inbox.nextCode()).press("Continue").choosePin(PIN), user);
  }

  @Test
  void codeAskedForElsewhereAMomentAgoCanBeEnteredHere() {
    useEmailProject(BY_CODE);
    PinPadPage pad = tab(phone()).open(signInUrl());
    project.post("/verification/email", Map.of("userId", user)).ok();

    inspect(pad.askForMail(user).shows("Send again in 0:"), "code-sent-before");

    assertSignedIn(pad.type(inbox.nextCode() + "\n").choosePin(PIN), user);
  }

  @Test
  void forgottenPinIsReplacedByMailOnAPageLeftOpen() {
    useEmailProject(BY_CODE);
    PinPadPage pad = tab(desktop()).open(signInUrl()).askForMail(user);
    assertSignedIn(pad.type(inbox.nextCode() + "\n").choosePin(PIN), user);

    inspect(pad.open(signInUrl()).press("Forgot your PIN?").at("Reset your PIN"), "reset-email");
    project.age("handoff", "open_until", Duration.ofHours(1));
    pad.press("Continue").at("Check your email").type(inbox.nextCode() + "\n");

    assertSignedIn(pad.choosePin("7391"), user);
  }

  @Test
  void refusedAddressStaysInTheFieldAndAnInternationalOneIsTaken() {
    useEmailProject(Map.of("allowedDomains", List.of("bücher.example")));
    PinPadPage pad =
        tab(phone()).open(signInUrl()).press("Continue").shows("Enter your email address.");

    pad.fill("Email", user).press("Continue").page().locator(".notice.error").waitFor();
    assertThat(pad.field("Email")).hasValue(user);
    inspect(pad, "address-refused");

    pad.askForMail("first'+tag@bücher.example").shows("first'+tag@bücher.example");
  }

  @Test
  void linkAskedForOnTheAccountPageLeadsBackToIt() {
    useEmailProject(Map.of());
    PinPadPage pad = tab(desktop()).open(project.url + "/account").askForMail(user);

    pad.open(inbox.nextLink()).press(YES).at("Choose a PIN");

    assertThat(pad.page().url()).isEqualTo(project.url + "/account");
    pad.reload().choosePin(PIN).at("Your account").shows(user);
    pad.reload().at("Enter your PIN");
  }
}
