package org.pinfold.recipe;

import static org.pinfold.fixture.TestProject.PIN;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.pinfold.browser.PinPadPage;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Receiver;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.BrowserTest;
import org.pinfold.harness.Slow;

/** The base of the recipes' tests, which need Debian's packages. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Slow
abstract class RecipeCase extends BrowserTest {
  TestProject project;
  TestClient client;
  RecipePage recipe;

  /** Opens the page, and registers its client in a new project. */
  void follow(String page, String placeholder, String url) throws IOException {
    project = TestProject.custom(server());
    recipe = new RecipePage(page).with("https://id.example.com", project.url);
    client = project.newClient(recipe.with(placeholder, url).json("client"));
    recipe.with("CLIENT_ID", client.id()).with("CLIENT_SECRET", client.secret());
  }

  @AfterAll
  void nothingOnThePageWentUntested() {
    if (recipe != null) {
      recipe.assertAllUsed();
    }
  }

  String newUser(String... groups) {
    String userId = TestProject.newAddress();
    join(userId, groups);
    return userId;
  }

  void join(String userId, String... groups) {
    project.admin("PUT", "/users/" + Http.encode(userId), Map.of("groups", List.of(groups))).ok();
  }

  void revoke(String userId) {
    project.adminUser("POST", userId, "/revocation").ok();
  }

  /** A tab of a new browser, in which the user is enrolled but not signed in. */
  PinPadPage browserOf(String userId) {
    PinPadPage tab = new PinPadPage(desktop().newPage());
    try (Receiver elsewhere = new Receiver()) {
      String activation =
          project
              .newClient(Map.of("redirectUris", List.of(elsewhere.url("/"))))
              .authorizationUrl("acttoken", project.activationToken(userId), "prerollid", userId);
      tab.open(activation).choosePin(PIN).at("Application");
    }
    tab.page().context().clearCookies();
    return tab;
  }

  /** Enters the PIN, and returns the status of the page that the redirects then end at. */
  static int signIn(PinPadPage tab, String application) {
    int status =
        tab.page()
            .waitForResponse(
                response -> response.url().startsWith(application) && response.status() / 100 != 3,
                () -> tab.enterPin(PIN))
            .status();
    tab.page().waitForURL(url -> url.startsWith(application));
    return status;
  }
}
