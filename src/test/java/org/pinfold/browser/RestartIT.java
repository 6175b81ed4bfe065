package org.pinfold.browser;

import static org.pinfold.fixture.TestProject.PIN;

import org.junit.jupiter.api.Test;
import org.pinfold.harness.BrowserTest;
import org.pinfold.harness.Launched;
import org.pinfold.harness.OwnServer;

@OwnServer
class RestartIT extends BrowserTest {
  @Test
  void browserEnrolledUnderAContextPathNeedsOnlyItsPinAfterARestart() {
    try (Launched pinfold = Launched.start("/id")) {
      Pad pad = new Pad(desktop().newPage()).open(pinfold.baseUrl() + "/demo");
      pad.press("Sign in with Pinfold").press("Start Verification");
      pad.fill("Email", "first@example.com").press("Verify me").choosePin(PIN);
      pad.at("You are signed in").press("Log out").at("Try signing in with a PIN");

      pinfold.restart();

      pad.reload().press("Sign in with Pinfold").enterPin(PIN);
      pad.at("You are signed in").shows("first@example.com");
    }
  }
}
