package org.pinfold.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.browser.PinPadPage;
import org.pinfold.fixture.Sql;
import org.pinfold.harness.StockServers;

class WildFlyRecipe extends JakartaRecipeCase {
  @BeforeAll
  void startServer() throws Exception {
    Path war = build("wildfly", "WEB-INF/oidc.json", "WEB-INF/web.xml");
    StockServers.wildFly(peer, war);
  }

  @Test
  void aLinkToAnyPageLeadsThroughTheSignInToTheFirst() {
    assertThat(signedIn(newUser("staff"), "/orders/7?view=all").page().url())
        .isEqualTo(peer.url() + "/");
  }

  @Test
  void refreshingKeepsASessionUntilItsUserIsRevoked() {
    changeTokenLifetime(2);
    try {
      String user = newUser("staff");
      PinPadPage tab = signedIn(user, "/");
      int issued = tokensOf(user);
      await()
          .pollInSameThread()
          .atMost(Duration.ofSeconds(30))
          .until(() -> tab.reload().page().content().contains(user) && tokensOf(user) > issued);
      assertThat(grantsOf(user)).as("sign-ins, with the one at enrolment").isEqualTo(2);

      revoke(user);

      await()
          .pollInSameThread()
          .atMost(Duration.ofSeconds(30))
          .until(() -> tab.reload().page().url().startsWith(project.url));
    } finally {
      changeTokenLifetime(recipe.json("client").getInt("accessTokenSeconds"));
    }
  }

  private void changeTokenLifetime(int seconds) {
    project.admin("PATCH", "/clients/" + client.id(), Map.of("accessTokenSeconds", seconds)).ok();
  }

  private static int grantsOf(String user) {
    return rowsOf(user, "");
  }

  private static int tokensOf(String user) {
    return rowsOf(user, "join oauth_token t on t.grant_id = g.id");
  }

  private static int rowsOf(String user, String join) {
    return Sql.column(
            server(),
            "select 1 from oauth_grant g join device d on d.id = g.device_id join app_user u on u.id = d.owner_id "
                + join
                + " where u.user_id = ?",
            user)
        .size();
  }
}
