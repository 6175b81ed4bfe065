package org.pinfold.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** mpad.js on an application's page, under a policy that allows nothing else. */
class LoginButtonIT extends PadTest {
  private final List<String> console = new ArrayList<>();
  private HttpServer shop;

  @BeforeEach
  void openShop() throws IOException {
    useCustomProject(Map.of());
    shop = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    shop.start();
  }

  @AfterEach
  void closeShop() {
    shop.stop(0);
  }

  @Test
  void scriptBeforeItsElementMakesAButtonThatTheKeyboardReaches() {
    PinPadPage pad = pageWith(script(signInUrl(), "login") + "<div id=login></div>");
    assertThat(pad.control("Sign in with Pinfold")).isVisible();
    inspect(pad.page(), "login-button");

    pad.page().keyboard().press("Tab");
    pad.page().keyboard().press("Enter");

    pad.at("Set up this browser");
  }

  @Test
  void severalButtonsKeepTheirOwnTextAndTarget() {
    PinPadPage pad =
        pageWith(
            "<form><button id=one>Staff</button></form><a id=two>Customers</a>"
                + script(application.url("/staff"), "one")
                + script(application.url("/customers"), "two"));

    assertThat(pad.control("Customers")).hasAttribute("href", application.url("/customers"));
    assertThat(pad.press("Staff").page()).hasURL(application.url("/staff"));
  }

  @Test
  void badSettingsMakeNoButtonAndTellTheDeveloper() {
    PinPadPage pad =
        pageWith(
            "<div id=login></div>"
                + script("javascript:void(0)", "login")
                + script(signInUrl(), "missing"));

    assertThat(pad.page().locator("#login > *")).hasCount(0);
    assertThat(String.join("\n", console))
        .contains("must be an http or https URL", "no element has that id");
  }

  private String script(String authorizationUrl, String element) {
    return "<script src='%s/mpad.js' data-authurl='%s' data-element='%s'></script>"
        .formatted(project.url, authorizationUrl.replace("&", "&amp;"), element);
  }

  /** Served for real: Chromium lets only a page from loopback load a script from loopback. */
  private PinPadPage pageWith(String content) {
    String policy =
        "default-src 'none'; require-trusted-types-for 'script'; script-src "
            + project.url
            + "/mpad.js";
    byte[] html =
        ("<!doctype html><html lang=en><title>Shop</title><main><h1>Shop</h1>" + content)
            .getBytes(UTF_8);
    shop.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.getResponseHeaders().add("Content-Security-Policy", policy);
            exchange.sendResponseHeaders(200, html.length);
            exchange.getResponseBody().write(html);
          }
        });
    PinPadPage pad = tab(desktop());
    pad.page().onConsoleMessage(message -> console.add(message.text()));
    return pad.open("http://127.0.0.1:" + shop.getAddress().getPort());
  }
}
