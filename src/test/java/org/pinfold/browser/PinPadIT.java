package org.pinfold.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;

import com.microsoft.playwright.Route;
import jakarta.json.JsonObject;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestProject;

class PinPadIT extends PadTest {
  @BeforeEach
  void createProject() {
    useCustomProject(Map.of());
  }

  @Test
  void onScreenKeysEnterAndCorrectAMaskedPin() {
    PinPadPage pad = enrolled(phone(), user).open(signInUrl()).tap("259");
    assertThat(pad.field("PIN for " + user)).hasValue("•••");
    inspect(pad, "enter-pin-phone");

    assertSignedIn(pad.press("Delete last digit").tap("80"), user);
  }

  @Test
  void keyboardIgnoresLettersAndStillWorksAfterAClickElsewhere() {
    PinPadPage pad = enrolled(desktop(), user).open(signInUrl()).enterPin("2x59");
    pad.page().mouse().click(5, 5);
    pad.page().keyboard().press("Backspace");

    assertSignedIn(pad.type("80"), user);
  }

  @Test
  void weakOrUnconfirmedPinIsAskedForAgain() {
    project.change(Map.of("refuseWeakPins", true, "pinLength", 6));
    PinPadPage pad = tab(phone()).open(activationUrl(user)).at("Choose a PIN");

    inspect(pad.type("123456").shows("too easy to guess"), "weak-pin");
    inspect(pad.type("048261").at("Confirm your PIN"), "confirm-pin");
    pad.type("048262").shows("didn’t match");

    assertSignedIn(pad.choosePin("048261"), user);
  }

  @Test
  void identityKeepsItsPinLengthWhenTheProjectChangesIts() {
    PinPadPage pad = enrolled(desktop(), user);
    project.change(Map.of("pinLength", 6));

    assertSignedIn(pad.open(signInUrl()).enterPin(PIN), user);
  }

  @Test
  void severalIdentitiesArePickedHintedAndRemoved() {
    String second = TestProject.newAddress();
    PinPadPage pad = enrolled(desktop(), user).open(activationUrl(second)).choosePin("7391");
    assertSignedIn(pad, second);

    inspect(pad.open(signInUrl()).at("Choose an identity"), "identities");
    assertSignedIn(pad.pick(user).enterPin(PIN), user);
    pad.open(client.authorizationUrl("prompt", "login", "login_hint", second));
    assertSignedIn(pad.enterPin("7391"), second);

    inspect(pad.open(signInUrl()).press("Remove " + user).at("Remove this identity?"), "remove");
    pad.press("Keep it").press("Remove " + user).press("Remove").at("Choose an identity");
    pad.reload().at("Enter your PIN").shows(second).switchIdentity().lacks(user);
    pad.press("Remove " + second).press("Remove").at("Set up this browser");
  }

  @Test
  void identityOfOneProjectIsNotOfferedInAnother() {
    PinPadPage pad = enrolled(desktop(), user);
    useCustomProject(Map.of());

    pad.open(signInUrl()).at("Set up this browser").lacks("saved identity");
  }

  @Test
  void wrongPinsCountDownToABlockAndVerifyingAgainLeadsBack() {
    PinPadPage pad = enrolled(phone(), user).open(signInUrl());
    pad.enterPin(WRONG_PIN).shows("Wrong PIN. 2 attempts left.");
    inspect(pad.enterPin(WRONG_PIN).shows("1 attempt left before"), "wrong-pin");
    inspect(
        pad.enterPin(WRONG_PIN).at("This browser is blocked").lacks("Access restored"), "blocked");

    pad.reload().at("This browser is blocked").switchIdentity().shows("Blocked").pick(user);
    inspect(pad.press("Verify again").at("Reset your PIN"), "reset-custom");
    pad.press("Start Verification").at("Application");

    assertSignedIn(pad.open(activationUrl(user)).choosePin("7391"), user);
    assertSignedIn(pad.open(signInUrl()).enterPin("7391"), user);
  }

  @Test
  void revokedUserIsToldSo() {
    PinPadPage pad = enrolled(desktop(), user);
    project.adminUser("POST", user, "/revocation").ok();

    inspect(pad.open(signInUrl()).enterPin(PIN).at("Access was revoked"), "revoked");
    pad.press("Access restored? Enter your PIN").enterPin(PIN).at("Access was revoked");
  }

  @Test
  void deviceThatTheServerForgotOffersVerification() {
    PinPadPage pad = enrolled(desktop(), user);
    Sql.update(server(), "delete from app_user where project_id = ?", project.id);

    pad.open(signInUrl()).enterPin(PIN).at("This browser isn’t recognised");

    pad.press("Verify again").shows("Start Verification");
  }

  @Test
  void enrollingAgainAfterAForgottenPinWorksAtTheCapOfDevices() {
    PinPadPage pad = enrolled(desktop(), user);
    project.change(Map.of("maxDevices", 1));

    pad.open(activationUrl(user)).choosePin("8642").at("Application");

    Assertions.assertThat(
            project
                .adminUser("GET", user, "")
                .json()
                .getJsonArray("devices")
                .getValuesAs(JsonObject.class))
        .extracting(device -> device.getString("state"))
        .containsExactly("revoked", "active");
  }

  @Test
  void lostConnectionIsExplainedAndThePinWorksAfterwards() {
    PinPadPage pad = enrolled(desktop(), user).open(signInUrl());
    pad.page().route("**/pass1", Route::abort);
    pad.enterPin(PIN).shows("Can’t reach the server");
    pad.page().unrouteAll();

    assertSignedIn(pad.enterPin(PIN), user);
  }

  @Test
  void blockedStorageAndAnInsecureContextAreExplained() {
    PinPadPage pad = tab(phone());
    pad.page()
        .addInitScript("indexedDB.open = () => { throw new DOMException('', 'SecurityError') }");
    inspect(pad.open(signInUrl()).at("This browser is blocking storage"), "no-storage");

    pad.page().addInitScript("Object.defineProperty(window, 'isSecureContext', {value: false})");
    inspect(pad.reload().at("This connection isn’t secure"), "insecure");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#ffffff", "#000000", "#00ff00", "#777777"})
  void textKeepsItsContrastUnderAnyAccent(String accent) {
    project.change(Map.of("accentColor", accent));

    inspect(
        tab(phone()).open(signInUrl()).at("Set up this browser"), "accent-" + accent.substring(1));
  }
}
