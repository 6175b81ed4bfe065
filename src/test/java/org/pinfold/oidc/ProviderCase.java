package org.pinfold.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

/** A project shared by a class's tests, with a new user and browser for each. */
abstract class ProviderCase extends ServerTest {
  static TestProject project;
  static TestClient client;

  final TestDevice device = project.enrol();
  final TestBrowser browser = new TestBrowser();

  @BeforeAll
  static void createProject() {
    project = TestProject.custom(server());
    client = project.client;
  }

  Reply signIn(TestClient to, String... changes) {
    return browser.signIn(to.authorizationUrl(changes), device);
  }

  Reply authorize(String... changes) {
    return browser.get(client.authorizationUrl(changes));
  }

  static void assertError(Reply redirect, String error) {
    assertThat(redirect.redirectParameters())
        .containsEntry("error", error)
        .containsEntry("state", "some-state")
        .containsEntry("iss", project.url)
        .containsKey("error_description")
        .doesNotContainKey("code");
  }

  static void assertAsksForPin(Reply page) {
    assertThat(page.ok().body()).containsOnlyOnce("data-access-id");
  }
}
