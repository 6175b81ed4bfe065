package org.pinfold.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;

/** The base of tests that use the console as an operator would. */
abstract class ConsoleTest extends PadTest {
  String consoleUrl(String place) {
    return server().baseUrl() + "/admin#" + place;
  }

  PinPadPage withToken(String token, String place) {
    return tab(desktop())
        .open(consoleUrl(place))
        .press("Use a token")
        .fill("Token", token)
        .press("Open the console");
  }

  /** At a page of {@link #project}, with the admin token. */
  PinPadPage console(String page) {
    return withToken(server().adminToken(), "/p/" + project.id + "/" + page);
  }

  /** Inspects a page once all its parts have come. */
  void inspectLoaded(PinPadPage pad, String name) {
    pad.lacks("Loading…");
    inspect(pad, "console-" + name);
  }

  static PinPadPage confirm(PinPadPage pad, String verb) {
    pad.page()
        .getByRole(AriaRole.DIALOG)
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(verb).setExact(true))
        .click();
    return pad;
  }

  static PinPadPage announces(PinPadPage pad, String words) {
    pad.page().locator(".toast").getByText(words).waitFor();
    return pad;
  }

  /** The value that the page offers to copy under that name. */
  static String offered(PinPadPage pad, String name) {
    return pad.page().locator(".copyable > div:has(dt:text-is('" + name + "')) code").textContent();
  }

  static void upload(PinPadPage pad, String name, byte[] content) {
    pad.page()
        .locator("input[type=file]")
        .setInputFiles(new FilePayload(name, "application/octet-stream", content));
  }
}
