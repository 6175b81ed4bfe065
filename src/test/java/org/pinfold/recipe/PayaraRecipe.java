package org.pinfold.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.harness.StockServers;

class PayaraRecipe extends JakartaRecipeCase {
  @BeforeAll
  void startServer() throws Exception {
    Path war = build("payara", "WEB-INF/beans.xml");
    StockServers.payara(peer, war);
  }

  @Test
  void aLinkToAnyPageLeadsThroughTheSignInToThatPage() {
    assertThat(signedIn(newUser("staff"), "/orders/7?view=all").page().url())
        .startsWith(peer.url() + "/orders/7?");
  }
}
