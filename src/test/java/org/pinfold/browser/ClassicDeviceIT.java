package org.pinfold.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pinfold.fixture.ClassicDevice;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.Terminal;
import org.pinfold.mpin.Curve;

/** Classic devices and the pages that they meet. */
class ClassicDeviceIT extends PadTest {
  @TempDir Path directory;

  @Test
  void commandLineSignsABrowserInAndOutAgain() {
    useCustomProject(Map.of());
    Terminal terminal = new Terminal(directory);
    terminal.enrol(project, user);
    Pad pad = tab(desktop()).open(client.authorizationUrl());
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

    Pad pad =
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
}
