package org.pinfold.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ViewportSize;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Receiver;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.BrowserTest;

/** The base of tests that sign in to an application on loopback through the PIN pad. */
abstract class PadTest extends BrowserTest {
  final Receiver application = new Receiver();
  final String user = TestProject.newAddress();
  TestProject project;
  TestClient client;

  @AfterEach
  void stopApplication() {
    application.close();
  }

  void useCustomProject(Map<String, ?> settings) {
    use(TestProject.custom(server(), settings));
    project.change(Map.of("verificationUrl", application.url("/verify")));
  }

  void useEmailProject(Map<String, ?> settings) {
    use(TestProject.email(server(), settings));
  }

  TestClient newClient(String name, boolean requireConsent) {
    return project.newClient(
        Map.of(
            "name",
            name,
            "redirectUris",
            List.of(application.url("/callback")),
            "subject",
            "userId",
            "requireConsent",
            requireConsent));
  }

  /** Asks for the PIN even where single sign-on would not. */
  String signInUrl() {
    return client.authorizationUrl("prompt", "login");
  }

  String activationUrl(String userId) {
    return client.authorizationUrl(
        "acttoken", project.activationToken(userId), "prerollid", userId);
  }

  static PinPadPage tab(BrowserContext profile) {
    return new PinPadPage(profile.newPage());
  }

  /** A tab in which that user has just enrolled with {@link TestProject#PIN}. */
  PinPadPage enrolled(BrowserContext profile, String userId) {
    PinPadPage pad = tab(profile).open(activationUrl(userId)).choosePin(PIN);
    assertSignedIn(pad, userId);
    return pad;
  }

  /** Waits until the tab is back at the application, and returns what it brought. */
  Map<String, String> response(PinPadPage pad) {
    pad.at("Application");
    return Http.decode(URI.create(pad.page().url()).getRawQuery());
  }

  void assertSignedIn(PinPadPage pad, String userId) {
    Map<String, String> response = response(pad);
    assertThat(response).containsKey("code");
    assertThat(client.idToken(client.exchange(response.get("code")).ok()))
        .containsEntry("sub", userId);
  }

  /** Inspects a screen as it is, then in the dark on the narrowest phone. */
  void inspect(PinPadPage pad, String name) {
    Page page = pad.page();
    inspect(page, name);
    ViewportSize size = page.viewportSize();
    page.setViewportSize(320, 568);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    inspect(page, name + "-dark");
    assertThat(page.evaluate("document.documentElement.scrollWidth"))
        .as("width of %s", name)
        .isEqualTo(320);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    page.setViewportSize(size.width, size.height);
  }

  private void use(TestProject created) {
    project = created;
    client = newClient("Test application", false);
  }
}
