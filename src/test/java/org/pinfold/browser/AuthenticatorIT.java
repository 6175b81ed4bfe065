package org.pinfold.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;

import com.microsoft.playwright.Page;
import jakarta.json.JsonObject;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestProject;
import org.pinfold.platform.input.Fields;

class AuthenticatorIT extends PhoneTest {
  @Test
  void oneTimePasswordCountsDownAndVerifies() {
    PinPadPage phone = authenticator(Map.of("otpEnabled", true));
    phone.page().clock().install();

    inspect(phone.press("Get a one-time password").enterPin(PIN).shows("Expires in"), "app-otp");
    project.backEnd("/otp/verify", Map.of("userId", user, "otp", code(phone))).ok();

    phone.page().clock().fastForward(60_000);
    inspect(phone.shows("has expired"), "app-otp-expired");
    phone.press("Get a new one").at("Enter your PIN");
  }

  @Test
  void browserWhoseLogoutTokenNoLongerOpensLeavesTheList() {
    PinPadPage phone = authenticator(Map.of());
    phone
        .page()
        .evaluate(
            """
            ([url, userId]) => localStorage.setItem(`pinfold browsers ${url}`, JSON.stringify([
              {logoutToken: '00'.repeat(64), userId, appName: 'Old application', browser: 'Firefox', at: 1}]))""",
            List.of(project.url, user));

    phone.reload().shows("Old application").press("Log out Firefox");

    inspect(
        phone.shows("can no longer log that browser out").lacks("Old application"), "app-stale");
  }

  @Test
  void quickCodeLetsAnotherPhoneIn() {
    PinPadPage phone = authenticator(Map.of()).lacks("one-time password");
    String quickCode = code(phone.press("Get a QuickCode").enterPin(PIN));

    PinPadPage other = tab(phone()).open(project.url + "/app").press("I have a QuickCode");
    other.fill("Email", user).fill("QuickCode", quickCode).press("Continue");

    other.choosePin("7391").at(HOME).shows(user);
  }

  @Test
  void phoneWarnsOfAForeignPageOnAnotherNetworkAndShowsNoneOfItsWords() {
    PinPadPage phone = authenticator(Map.of());
    Reply session =
        RawHttp.elsewhere()
            .post(
                project.url + "/rps/v2/session",
                Map.of("description", "Press Continue to block this"),
                "Origin",
                "https://other.example.com");

    phone.open(session.text("qrURL")).at(REVIEW).shows("An unknown web page is asking");

    inspect(
        phone.shows("other.example.com").shows("on another network").lacks("to block this"),
        "app-warnings");
  }

  @Test
  void phoneAsksForTheConsentThatAClientNeeds() {
    PinPadPage phone = authenticator(Map.of());
    Reply session =
        project.post(
            "/rps/v2/session", Map.of(), "Authorization", newClient("Third party", true).basic());

    inspect(
        phone.open(session.text("qrURL")).shows("Third party may see your name"), "app-consent");
    phone.press("Continue").enterPin(PIN).press("Done");

    assertThat(project.access(session).json()).containsKey("jwt");
  }

  @Test
  void phoneShowsTheDescriptionAsTextAndSigns() {
    PinPadPage phone = authenticator(Map.of());
    String description = "Pay <b>25 €</b> to account 42";
    Reply session =
        project
            .backEnd(
                "/rps/v2/session",
                Map.of("userId", user, "hash", "5e".repeat(32), "description", description))
            .ok();

    inspect(
        phone.open(session.text("qrURL")).at("Do you want to sign this?").shows(description),
        "app-sign");
    phone.press("Continue").enterPin(WRONG_PIN).shows("2 attempts left");
    inspect(phone.enterPin(PIN).at("Signed"), "app-signed");

    JsonObject signature =
        Fields.parse(
                new String(
                    Base64.getDecoder().decode(project.access(session).text("signature")), UTF_8))
            .json();
    project
        .backEnd(
            "/dvs/verify", Map.of("signature", signature, "timestamp", signature.get("timestamp")))
        .ok();
  }

  @Test
  void identitiesAreAddedChosenAndRemoved() {
    PinPadPage phone = authenticator(Map.of());
    String second = TestProject.newAddress();
    String quickCode =
        project
            .post("/verification/quickcode", Map.of("jwt", project.enrol(second).jwt("reg-code")))
            .ok()
            .text("code");
    phone.press("Add another identity").press("I have a QuickCode").fill("Email", second);
    phone.fill("QuickCode", quickCode).press("Continue").choosePin(PIN).at(HOME);
    PinPadPage computer = computer();

    phone.open(scan(computer)).press("Continue").at("Choose an identity");
    phone.page().locator("button.pick", new Page.LocatorOptions().setHasText(user)).click();
    phone.enterPin(PIN).press("Done");
    assertSignedIn(computer, user);

    inspect(phone.press("Remove " + second).at("Remove this identity?"), "app-remove");
    phone.press("Remove").at(HOME).reload().at(HOME).shows(user).lacks(second);
  }

  @Test
  void chromiumLoadsAManifestThatMakesTheProjectAnApp() {
    Page page = authenticator(Map.of()).page();

    var loaded = page.context().newCDPSession(page).send("Page.getAppManifest");

    assertThat(loaded.getAsJsonArray("errors")).isEmpty();
    JsonObject manifest = Fields.parse(loaded.get("data").getAsString()).json();
    assertThat(manifest.getString("start_url")).isEqualTo(project.url + "/app");
    assertThat(manifest.getString("display")).isEqualTo("standalone");
    String icon = manifest.getJsonArray("icons").getJsonObject(0).getString("src");
    assertThat(Http.get(server().baseUrl().resolve(icon).toString()).ok().header("Content-Type"))
        .isEqualTo("image/png");
  }
}
