package org.pinfold.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/**
 * The base of tests in a real browser. An uncaught error in a page, or a breach of its content
 * security policy, fails the test.
 */
public abstract class BrowserTest extends ServerTest {

  /** Playwright is not thread-safe. */
  private static final ThreadLocal<SharedResource<Chromium>> CHROMIUM =
      ThreadLocal.withInitial(() -> new SharedResource<>(Chromium::start));

  // Preloading would fetch the style sheets in a way that the page's policy may forbid.
  private static final String FIND_VIOLATIONS =
      """
      async () => (await axe.run({preload: false, resultTypes: ['violations'], rules: {'target-size': {enabled: true}}})).violations
        .flatMap(v => v.nodes.map(n => `${v.id} at ${n.target}: ${n.failureSummary}`)).join('\\n')
      """;

  private final List<BrowserContext> profiles = new ArrayList<>();
  private final List<String> pageFaults = new ArrayList<>();

  /** A fresh profile on a laptop's screen. */
  protected BrowserContext desktop() {
    return open(new Browser.NewContextOptions().setViewportSize(1280, 800));
  }

  /** A fresh profile on a phone's touch screen. */
  protected BrowserContext phone() {
    return open(
        new Browser.NewContextOptions()
            .setViewportSize(375, 667)
            .setDeviceScaleFactor(2)
            .setIsMobile(true)
            .setHasTouch(true));
  }

  /**
   * Fails on whatever axe-core finds in the page. It then saves target/screenshots/{@code
   * name}.png, as it always does when the environment has {@code SCREENSHOTS}.
   */
  protected void inspect(Page page, String name) {
    if (page.evaluate("!window.axe").equals(true)) {
      String axe =
          Installation.unchecked(
              () -> Files.readString(Path.of("node_modules/axe-core/axe.min.js")));
      page.evaluate("() => {\n" + axe + "\n}");
    }
    String violations = (String) page.evaluate(FIND_VIOLATIONS);
    if (!violations.isEmpty() || System.getenv("SCREENSHOTS") != null) {
      page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setPath(Path.of("target/screenshots", name + ".png")));
    }
    assertThat(violations).as("accessibility of %s", name).isEmpty();
  }

  @AfterEach
  final void closeProfilesAndFailOnPageFaults() {
    profiles.forEach(BrowserContext::close);
    List<String> faults = List.copyOf(pageFaults);
    profiles.clear();
    pageFaults.clear();
    assertThat(faults).as("faults in pages").isEmpty();
  }

  private BrowserContext open(Browser.NewContextOptions options) {
    // Without motion, no screenshot or contrast check catches a transition halfway.
    BrowserContext profile =
        CHROMIUM
            .get()
            .get()
            .browser()
            .newContext(options.setLocale("en-GB").setReducedMotion(ReducedMotion.REDUCE));
    profiles.add(profile);
    profile.onWebError(error -> pageFaults.add(error.error()));
    profile.onConsoleMessage(
        message -> {
          if (message.text().matches("(?s).*Content.Security.Policy.*")) {
            pageFaults.add(message.text());
          }
        });
    return profile;
  }
}
