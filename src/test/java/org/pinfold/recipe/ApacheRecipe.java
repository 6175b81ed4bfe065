package org.pinfold.recipe;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.Headers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.browser.PinPadPage;
import org.pinfold.fixture.Receiver;
import org.pinfold.harness.Peer;
import org.pinfold.launcher.Ports;
import org.pinfold.platform.secret.Bearer;

class ApacheRecipe extends RecipeCase {
  private final Peer apache = new Peer("apache");
  private final Receiver site = new Receiver();

  @BeforeAll
  void startApache() throws Exception {
    follow("apache", "https://app.example.com", apache.url());
    recipe.with("PASSPHRASE", Bearer.random().value()).with("http://127.0.0.1:3000", site.url(""));
    String modules =
        Stream.of(
                "mpm_event",
                "authn_core",
                "authz_core",
                "authz_user",
                "auth_openidc",
                "proxy",
                "proxy_http")
            .map("LoadModule %1$s_module /usr/lib/apache2/modules/mod_%1$s.so\n"::formatted)
            .collect(joining());
    Path configuration =
        apache.write(
            "httpd.conf",
            modules
                + """
                ServerName %1$s
                Listen %1$s:%2$d
                User #65534
                Group #65534
                PidFile httpd.pid
                DefaultRuntimeDir .
                DocumentRoot .
                ErrorLog "%3$s/../logs/server.log"
                <VirtualHost %1$s:%2$d>
                %4$s
                </VirtualHost>
                """
                    .formatted(
                        Ports.LOOPBACK,
                        apache.port(),
                        apache.directory(),
                        recipe.block("site.conf")));
    apache.start(
        new ProcessBuilder(
            "/usr/sbin/apache2",
            // Unlike FOREGROUND, this gives httpd a process group of its own, which it may signal.
            "-DNO_DETACH",
            "-d",
            apache.directory().toString(),
            "-f",
            configuration.toString()),
        "resuming normal operations");
  }

  @AfterAll
  void stopApache() {
    apache.close();
    site.close();
  }

  private PinPadPage signedIn(String userId) {
    PinPadPage tab = browserOf(userId).open(apache.url() + "/news?page=2");
    assertThat(signIn(tab, apache.url())).isEqualTo(200);
    return tab.at("Application");
  }

  private int status(PinPadPage tab, String path) {
    return tab.page().navigate(apache.url() + path).status();
  }

  /** Apache's own session would still let the browser in, had it not been told. */
  private void awaitSignedOut(PinPadPage tab) {
    await()
        .pollInSameThread()
        .atMost(Duration.ofSeconds(30))
        .until(() -> tab.open(apache.url()).page().url().startsWith(project.url));
  }

  @Test
  void theSiteIsToldWhoHasComeAndAVisitorCannotSayOtherwise() {
    String user = newUser("staff", "sales");
    PinPadPage tab = signedIn(user);
    assertThat(tab.page().url()).isEqualTo(apache.url() + "/news?page=2");

    tab.page().setExtraHTTPHeaders(Map.of("X-Remote-User", "other", "OIDC_claim_groups", "admins"));
    tab.open(apache.url() + "/told");

    Headers told =
        Stream.generate(site::next)
            .filter(request -> request.uri().getPath().equals("/told"))
            .findFirst()
            .orElseThrow()
            .headers();
    assertThat(told.get("X-Remote-User")).containsExactly(user);
    assertThat(told.get("OIDC_claim_groups")).containsExactly("sales,staff");
  }

  @Test
  void onlyItsGroupGetsIntoAdmin() {
    assertThat(status(signedIn(newUser("admins")), "/admin")).isEqualTo(200);
    assertThat(status(signedIn(newUser("staff")), "/admin")).isIn(401, 403);
  }

  @Test
  void signingOutOfPinfoldEndsTheSitesSessionByTheBackChannel() {
    PinPadPage tab = signedIn(newUser());
    PinPadPage bystander = signedIn(newUser());

    tab.open(project.url + "/oidc/logout").press("Sign out").page().waitForLoadState();
    tab.shows("signed out");

    awaitSignedOut(tab);
    bystander.reload().at("Application");
  }

  @Test
  void aRevokedUserIsPutOutByTheBackChannel() {
    String user = newUser();
    PinPadPage tab = signedIn(user);

    revoke(user);

    awaitSignedOut(tab);
  }

  @Test
  void theSitesLinkSignsOutOfPinfoldToo() {
    signedIn(newUser())
        .open(apache.url() + "/oidc?logout=" + apache.url() + "/")
        .at("Enter your PIN");
  }
}
