package org.pinfold.harness;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The checks that every browser test relies on can fail. */
class BrowserChecksIT extends BrowserTest {
  @Test
  void imageWithoutTextFailsAnInspectionThatThePagePassedBefore() {
    Page page = pageWith("default-src 'none'", "");
    inspect(page, "harness");

    page.evaluate("document.querySelector('main').append(new Image(9, 9))");

    assertThatThrownBy(() -> inspect(page, "harness")).hasMessageContaining("image-alt");
  }

  @Test
  void uncaughtErrorFailsTheTest() {
    pageWith("script-src 'unsafe-inline'", "<script>throw new Error('broken page')</script>");

    assertThatThrownBy(this::closeProfilesAndFailOnPageFaults).hasMessageContaining("broken page");
  }

  @Test
  void breachOfThePolicyFailsTheTest() {
    pageWith("default-src 'none'", "<script>document.title = 'inline'</script>");

    assertThatThrownBy(this::closeProfilesAndFailOnPageFaults).hasMessageContaining("default-src");
  }

  private Page pageWith(String policy, String content) {
    Page page = phone().newPage();
    page.route(
        "**",
        route ->
            route.fulfill(
                new Route.FulfillOptions()
                    .setHeaders(
                        Map.of("Content-Type", "text/html", "Content-Security-Policy", policy))
                    .setBody(
                        "<!doctype html><html lang=en><title>Page</title><main><h1>Page</h1>"
                            + content)));
    page.navigate("http://localhost/answered-by-the-route-above");
    return page;
  }
}
