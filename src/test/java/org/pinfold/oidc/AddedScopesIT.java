package org.pinfold.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.application.Scope;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.ServerTest;

class AddedScopesIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final TestClient client = project.newClient(Map.of("addedScopes", List.of("groups")));

  private Reply change(Map<String, ?> settings) {
    return project.admin("PATCH", "/clients/" + client.id(), settings);
  }

  @Test
  void aRequestForOpenidAloneGetsThemAndIsToldSo() {
    Reply tokens = client.signIn(project.enrol(), "scope", "openid");

    assertThat(tokens.text("scope")).isEqualTo("openid groups");
    assertThat(client.idToken(tokens)).containsKey("groups").doesNotContainKey("email");
  }

  @Test
  void theyNeedConsentLikeAnyOther() {
    change(Map.of("requireConsent", true)).ok();

    assertThat(new TestBrowser().signIn(client.authorizationUrl(), project.enrol()).ok().body())
        .contains(Scope.GROUPS.description());
  }

  @Test
  void anOpenFlowLosesWhatItsClientLosesAndGainsNothing() {
    TestDevice phone = project.enrol();
    change(Map.of("refreshTokens", true)).ok();
    WaitingPage page =
        new WaitingPage(
            new TestBrowser(), client.authorizationUrl("scope", "openid offline_access"));
    change(Map.of("addedScopes", List.of("email"), "refreshTokens", false)).ok();

    phone.approve(page.accessNumber()).ok();

    assertThat(client.tokens(page.collect()).text("scope")).isEqualTo("openid");
  }

  @Test
  void offlineAccessCannotBeAdded() {
    assertThat(
            change(Map.of("addedScopes", List.of("offline_access"))).expect(400).context("field"))
        .isEqualTo("addedScopes");
  }
}
