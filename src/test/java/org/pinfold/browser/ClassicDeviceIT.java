package org.pinfold.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pinfold.client.sdk.FileStorage;
import org.pinfold.client.sdk.PinfoldSdk;
import org.pinfold.client.sdk.User;
import org.pinfold.fixture.ClassicDevice;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.Terminal;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.mpin.Curve;

/** Classic devices and the pages that they meet. */
class ClassicDeviceIT extends PadTest {
  @TempDir Path directory;

  @Test
  void commandLineSignsABrowserInAndOutAgain() {
    useCustomProject(Map.of());
    Terminal terminal = new Terminal(directory);
    terminal.enrol(project, user);
    PinPadPage pad = tab(desktop()).open(client.authorizationUrl());
    pad.press("Sign in with your phone").press("Use an access number").at("Your access number");
    String shown =
        Pattern.compile("\\d{3}\\h?\\d{4}")
            .matcher(pad.page().locator("main").innerText())
            .results()
            .findFirst()
            .orElseThrow()
            .group();

    assertThat(terminal.run(PIN + "\n", "approve", shown).exits(0).err())
        .contains("Signing in to Test application");

    assertSignedIn(pad, user);
    assertSignedIn(pad.open(client.authorizationUrl()), user);

    terminal.run("", "logout").exits(0);

    pad.open(client.authorizationUrl()).at("Set up this browser");
  }

  @Test
  void linkConfirmsTheWaitingAppAndLeavesTheBrowserAsItWas() {
    useEmailProject(Map.of());
    ClassicDevice device = new ClassicDevice(project, user, "", Curve.BN254CX);

    PinPadPage pad =
        tab(phone())
            .open(new Inbox(server(), user).nextLink())
            .at("Was this you?")
            .shows("Classic phone");
    inspect(pad, "confirm-app");
    inspect(
        pad.press("Yes, activate this device").at("Device activated").shows("Go back to the app"),
        "app-activated");

    device.choosePin().pass1(PIN).finish().ok();
    assertThat(pad.open(signInUrl()).field("Email").inputValue()).isEmpty();
  }

  @Test
  void linkAsksForTheCodeThatTheSdkShowsAndOffersToMakeRoom() {
    useCustomProject(Map.of("maxDevices", 1, "replaceOldestEnabled", true));
    TestDevice lost = project.enrol(user);
    project.change(Map.of("verificationMethod", "email", "classicLinkProof", "code"));
    PinfoldSdk sdk =
        new PinfoldSdk(URI.create(project.url), new FileStorage(directory.resolve("users.json")));
    assertThat(sdk.startRegistration(sdk.makeNewUser(user, "Pixel 8")).isOk()).isTrue();
    User waiting = sdk.listUsers().value().get(0);
    String field = "Six-digit code that the app shows";
    PinPadPage pad = tab(phone()).open(new Inbox(server(), user).nextLink()).at("Was this you?");
    inspect(pad, "confirm-app-code");

    pad.fill(field, TestProject.otherThan(waiting.confirmationCode()))
        .press("Yes, activate this device");
    inspect(pad.shows("That is not the code"), "confirm-app-wrong-code");
    pad.fill(field, waiting.confirmationCode()).press("Yes, activate this device");
    inspect(pad.at("Replace an old device?").shows("Test device"), "confirm-app-replace");
    pad.press("Replace it").at("Device activated");

    assertThat(sdk.confirmRegistration(waiting).isOk()).isTrue();
    assertThat(waiting.confirmationCode()).isEmpty();
    lost.authenticate(PIN).expect(410);
  }
}
