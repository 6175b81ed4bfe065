package org.pinfold.browser;

import static org.pinfold.fixture.TestProject.PIN;

import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.BrowserTest;
import org.pinfold.harness.Launched;
import org.pinfold.harness.OwnServer;
import org.pinfold.harness.Slow;

/** One home under a context path, restarted with less each time. */
@OwnServer
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Slow
class RestartIT extends BrowserTest {
  @AutoClose private static Launched pinfold;

  @BeforeAll
  static void start() {
    pinfold = Launched.start("/id");
  }

  @Test
  @Order(1)
  void anEnrolledBrowserNeedsOnlyItsPinAfterARestart() {
    PinPadPage pad = new PinPadPage(desktop().newPage()).open(pinfold.baseUrl() + "/demo");
    pad.press("Sign in with Pinfold").press("Start Verification");
    pad.fill("Email", "first@example.com").press("Verify me").choosePin(PIN);
    pad.at("You are signed in").press("Log out").at("Try signing in with a PIN");

    pinfold.restartWith(Map.of("PINFOLD_SMTP_URL", ""));

    pad.reload().press("Sign in with Pinfold").enterPin(PIN);
    pad.at("You are signed in").shows("first@example.com");
  }

  @Test
  @Order(2)
  void withoutAMailServerTheLocalMailboxHasTheLink() {
    PinPadPage pad = new PinPadPage(desktop().newPage()).open(pinfold.baseUrl() + "/demo/email");
    pad.press("Sign in with Pinfold")
        .askForMail("second@example.com")
        .shows("Open the local mailbox");

    inspect(
        pad.open(pinfold.baseUrl() + "/demo/mailbox").at("Local mailbox").page(), "local-mailbox");
    pad.press("Confirm this device").press("Yes, set up this browser").choosePin(PIN);
    pad.at("You are signed in").shows("second@example.com");
  }

  @Test
  @Order(3)
  void theLocalMailboxHasACodeToo() {
    TestProject project = TestProject.email(pinfold, Map.of("emailProof", "code"));
    project.post("/verification/email", Map.of("userId", "third@example.com")).ok();

    PinPadPage pad = new PinPadPage(phone().newPage()).open(pinfold.baseUrl() + "/demo/mailbox");
    inspect(pad.shows("third@example.com").page(), "local-mailbox-code");
    String code = pad.page().locator(".big-code").textContent();
    project
        .post("/verification/confirmation", Map.of("userId", "third@example.com", "code", code))
        .ok();
  }

  @Test
  @Order(4)
  void withoutTheDemoThereIsNoMailboxAndMailIsRefused() {
    pinfold.restartWith(Map.of("PINFOLD_SMTP_URL", "", "PINFOLD_DEMO", "false"));

    Http.get(pinfold.baseUrl() + "/demo").expect(404);
    Http.get(pinfold.baseUrl() + "/demo/mailbox").expect(404);
    Http.post(pinfold.baseUrl() + "/verification/email", Map.of("userId", "first@example.com"))
        .refused(503, "MAIL_NOT_CONFIGURED");
  }
}
