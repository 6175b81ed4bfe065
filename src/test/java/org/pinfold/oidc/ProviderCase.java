package org.pinfold.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

/** A project shared by a class's tests, with a new user and browser for each. */
abstract class ProviderCase extends ServerTest {
  private static final Map<Class<?>, TestProject> PROJECTS = new ConcurrentHashMap<>();

  final TestProject project =
      PROJECTS.computeIfAbsent(getClass(), testClass -> TestProject.custom(server()));
  final TestClient client = project.client;

  final TestDevice device = project.enrol();
  final TestBrowser browser = new TestBrowser();

  Reply signIn(TestClient to, String... changes) {
    return browser.signIn(to.authorizationUrl(changes), device);
  }

  Reply authorize(String... changes) {
    return browser.get(client.authorizationUrl(changes));
  }

  void assertError(Reply redirect, String error) {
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
