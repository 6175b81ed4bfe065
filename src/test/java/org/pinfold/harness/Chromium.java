package org.pinfold.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pinfold.platform.config.Environment;

/** A headless Chromium that can reach nothing but this machine. */
record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
  private static final List<String> OFFLINE =
      List.of(
          "--disable-background-networking",
          "--disable-component-update",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");

  /**
   * Each window would render its address bar's two popups, which costs more than most pages do. The
   * switch replaces Playwright's own, so it repeats what pages and their requests depend on.
   */
  private static final String WITHOUT_FEATURES =
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect,BlockOriginHeaderModificationOnRedirect,DestroyProfileOnBrowserClose,HttpsUpgrades,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,Translate";

  static Chromium start() {
    // The usual five seconds are too few on a busy machine, and a wait that succeeds costs no more.
    PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
    Path executable =
        Environment.ofProcess()
            .optional("PINFOLD_CHROMIUM")
            .map(Path::of)
            .or(() -> onPath("chromium", "chromium-browser", "google-chrome"))
            .orElseGet(() -> Installation.unchecked(Chromium::fromNpm));
    Path node = onPath("node").orElseThrow(() -> new IllegalStateException("node is not on PATH."));
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions()
                .setEnv(
                    Map.of(
                        "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
                        "1",
                        "PLAYWRIGHT_NODEJS_PATH",
                        node.toString())));
    try {
      return new Chromium(
          playwright,
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(executable)
                      .setArgs(
                          Stream.concat(OFFLINE.stream(), Stream.of(WITHOUT_FEATURES)).toList())));
    } catch (RuntimeException e) {
      playwright.close();
      throw new IllegalStateException(
          executable + " does not start; install Chromium, or name one in PINFOLD_CHROMIUM.", e);
    }
  }

  private static Optional<Path> onPath(String... names) {
    String path = Environment.ofProcess().required("PATH");
    return Stream.of(names)
        .flatMap(name -> Arrays.stream(path.split(":")).map(directory -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static Path fromNpm() throws IOException, InterruptedException {
    String script = "import c from '@sparticuz/chromium'; console.log(await c.executablePath())";
    Process node =
        new ProcessBuilder("node", "--input-type=module", "-e", script)
            .redirectErrorStream(true)
            .start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8).strip();
    if (node.waitFor() != 0) {
      throw new IllegalStateException(
          "No Chromium is on PATH or in PINFOLD_CHROMIUM, and npm's cannot be unpacked: " + output);
    }
    return Path.of(output.substring(output.lastIndexOf('\n') + 1));
  }

  @Override
  public void close() {
    playwright.close();
  }
}
