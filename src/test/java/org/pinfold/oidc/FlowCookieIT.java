package org.pinfold.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.WaitingPage;

/** Over plain HTTP, as here, another host or port can plant a flow's cookie in a browser. */
class FlowCookieIT extends ProviderCase {
  @Test
  void whoeverPlantedTheCookieCannotCollectThePinPadsSignIn() {
    WaitingPage page = new WaitingPage(browser, client.authorizationUrl());
    String[] planted = browser.cookies(page.flowUrl);

    String ott = device.pass1(PIN, "oidc").withWid(page.accessId()).pass2().text("authOTT");
    page.post("/authenticate", Map.of("authOTT", ott)).ok();

    Http.get(page.flowUrl + "/continue", planted).expect(403);
    Http.post(page.flowUrl + "/handoff", Map.of(), planted).expect(409);
    client.tokens(page.collect());
  }

  @Test
  void norCanTheyConsentForSomeoneWhoIsSignedIn() {
    TestClient asking = project.newClient(Map.of("requireConsent", true));
    signIn(client);
    WaitingPage attackers = new WaitingPage(new TestBrowser(), asking.authorizationUrl());
    String[] planted = attackers.browser.cookies(attackers.flowUrl);
    String both = planted[1] + "; " + browser.cookies(project.url + "/")[1];

    Reply question = Http.get(attackers.flowUrl, "Cookie", both).ok();

    Http.postForm(question.attribute("action"), Map.of(), planted).expect(403);
  }

  @Test
  void abandonedFlowsLeaveAtMostTwentyCookiesAndTheNewestTabsWork() {
    List<WaitingPage> tabs =
        IntStream.range(0, 25)
            .mapToObj(i -> new WaitingPage(browser, client.authorizationUrl()))
            .toList();
    for (int i = 0; i < 3; i++) {
      browser.postFromElsewhere(project.url + "/authorize", client.request()).ok();
    }

    assertThat(browser.cookies(project.url + "/")[1].split("; ")).hasSize(20);
    for (WaitingPage tab : tabs.subList(23, 25)) {
      client.tokens(browser.complete(tab.page, device));
    }
  }
}
