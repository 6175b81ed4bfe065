package org.pinfold.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;

import com.microsoft.playwright.Page;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Inbox;

class PhoneSignInIT extends PhoneTest {
  private static final String NUMBER = "Access number";

  /** Stands in for the lens: the camera shows this picture. */
  private static final String POINT_CAMERA_AT =
      """
      async png => {
        const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(png), c => c.charCodeAt(0))]));
        window.lens ??= Object.assign(document.createElement('canvas'), {width: 1280, height: 800});
        clearInterval(window.frames_);
        window.frames_ = setInterval(() => lens.getContext('2d').drawImage(picture, 0, 0), 50);
        navigator.mediaDevices.getUserMedia = async () => window.camera = lens.captureStream();
      }""";

  private static void point(PinPadPage phone, byte[] picture) {
    phone.page().evaluate(POINT_CAMERA_AT, Base64.getEncoder().encodeToString(picture));
  }

  @Test
  void qrCodeSignsTheComputerInAndLeavesNoIdentityOnIt() {
    PinPadPage phone = authenticator(Map.of());
    PinPadPage computer = computer();
    String link = scan(computer);
    inspect(computer, "phone-qr");

    inspect(
        phone.open(link).at(REVIEW).shows("Test application").shows("Chrome on").shows("127.0.0.1"),
        "app-review");
    computer.at("Continue on your phone").lacks(user);
    phone.press("Continue").enterPin(WRONG_PIN).shows("2 attempts left");
    inspect(phone, "app-pin");
    inspect(computer.shows(user), "phone-following");
    inspect(phone.enterPin(PIN).at("You’re signed in"), "app-signed-in");

    assertSignedIn(computer, user);
    computer.open(signInUrl()).at("Set up this browser");
    assertThat(computer.page().evaluate("localStorage.length + sessionStorage.length"))
        .isEqualTo(0);
    inspect(phone.press("Done").at(HOME).open(link).at("This request is over"), "app-request-over");
  }

  @Test
  void appsOwnScannerIgnoresOtherCodesAndTurnsTheCameraOff() {
    useCustomProject(Map.of());
    byte[] otherProjects = photograph(computer());
    PinPadPage phone = authenticator(Map.of());
    PinPadPage computer = computer();

    point(phone, otherProjects);
    inspect(phone.press("Scan a QR code").shows("isn’t a sign-in code"), "app-scan");
    point(phone, photograph(computer));

    phone.at(REVIEW).press("Continue").enterPin(PIN);
    assertSignedIn(computer, user);
    assertThat(phone.page().evaluate("camera.active")).isEqualTo(false);
  }

  @Test
  void phoneWithoutACameraIsToldWhatElseWorks() {
    inspect(
        authenticator(Map.of()).press("Scan a QR code").shows("The camera didn’t start"),
        "app-no-camera");
  }

  @Test
  void accessNumberIsCheckedOnThePhoneBeforeAnyRequest() {
    PinPadPage phone = authenticator(Map.of()).press("Enter an access number");
    PinPadPage computer = computer().press("Use an access number").at("Your access number");
    inspect(computer, "phone-number");
    String number = code(computer);
    List<String> requests = new ArrayList<>();
    phone.page().onRequest(request -> requests.add(request.url()));

    phone.fill(NUMBER, "1234561").press("Continue").shows("One of the digits is wrong");
    assertThat(requests).isEmpty();
    inspect(phone, "app-number");
    phone
        .fill(NUMBER, number.equals("123 4560") ? "0000000" : "1234560")
        .press("Continue")
        .shows("No browser is waiting");
    phone.fill(NUMBER, number).press("Continue").at(REVIEW).press("Continue").enterPin(PIN);

    assertSignedIn(computer, user);
  }

  @Test
  void declinedAndExpiredCodesAreRenewed() {
    PinPadPage phone = authenticator(Map.of());
    PinPadPage computer = computer();

    inspect(phone.open(scan(computer)).press("Decline").at("Request declined"), "app-declined");
    inspect(computer.at("Declined on the phone"), "phone-declined");
    computer.press("Get a new code").at(SCAN);
    project.age("handoff", "open_until", Duration.ofMinutes(5));
    inspect(computer.at("That took too long"), "phone-expired");

    phone.open(scan(computer.press("Get a new code").at(SCAN))).press("Continue").enterPin(PIN);
    assertSignedIn(computer, user);
  }

  @Test
  void pageGoesOnFollowingAfterALostConnection() {
    useCustomProject(Map.of());
    PinPadPage computer = computer();

    computer.page().context().setOffline(true);
    computer.shows("Still trying");
    project.enrol(user).approve(computer.accessId()).ok();
    computer.page().context().setOffline(false);

    assertSignedIn(computer, user);
  }

  @Test
  void withoutCrossDeviceThePadStillWorksAndNoPhoneIsOffered() {
    PinPadPage phone = authenticator(Map.of("crossDeviceEnabled", false)).lacks("Scan a QR code");

    assertSignedIn(phone.open(signInUrl()).at("Enter your PIN").lacks(WITH_PHONE).type(PIN), user);
  }

  @Test
  void phoneLogsTheDemoOutAndItsPageNotices() {
    String demo = server().baseUrl() + "/demo/email";
    PinPadPage computer = tab(desktop()).open(demo).press("Sign in with Pinfold").at("Sign in");
    String link = scan(computer.press(WITH_PHONE));
    PinPadPage phone = tab(phone()).open(link.substring(0, link.indexOf('#')));
    inspect(phone.at("Sign in"), "app-start");
    phone.askForMail(user).open(new Inbox(server(), user).nextLink());
    phone.press("Yes, set up this browser").choosePin(PIN).at(HOME);
    phone.open(link).press("Continue").enterPin(PIN).press("Done");
    computer.at("You are signed in").shows(user);

    inspect(phone.at(HOME).reload().shows("Demo application"), "app-home");
    phone.page().getByText("Log out", new Page.GetByTextOptions().setExact(true)).click();

    phone.shows("has been logged out").lacks("Demo application");
    inspect(computer.at("You were logged out"), "demo-logged-out");
    computer.press("Sign in again").press("Sign in with Pinfold").at("Sign in");
  }
}
