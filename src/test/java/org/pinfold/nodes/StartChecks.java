package org.pinfold.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.pinfold.MainFlow;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.Balancer;

/** Two nodes that started together are one service. */
interface StartChecks extends OnTwoNodes {
  @Test
  @Order(1)
  default void nodesThatStartTogetherMigrateOnceAndAgreeOnTheirKeys() throws IOException {
    try (Stream<Path> migrations = Files.list(Path.of("db/migration"))) {
      assertThat(column("select script from flyway_schema_history where success"))
          .containsExactlyInAnyOrderElementsOf(
              migrations.map(file -> file.getFileName().toString()).toList());
    }
    assertThat(column("select version from data_key")).containsExactlyInAnyOrder("0", "1");
    assertThat(count("key_holder")).isEqualTo(2);

    // Signing keys are made on first use.
    List<String> keys =
        Http.atOnce(4, i -> Http.get(cluster().baseUrl() + "/oidc/certs").ok().body());
    assertThat(Set.copyOf(keys)).singleElement().asString().contains("\"kid\"");
    assertThat(column("select count(*) from signing_key group by project_id, purpose"))
        .containsOnly("1");
  }

  @Test
  @Order(2)
  default void eachRequestOfASignInMayGoToTheOtherNode() {
    TestDevice device = MainFlow.enrolAndSignIn(cluster());

    WaitingPage page = new WaitingPage(device.project);
    Reply verdict = device.approve(page.accessId()).ok();
    Reply redirect = page.collect();
    Reply tokens = device.project.client.tokens(redirect);

    // The two passes lie between the page and the verdict.
    String one = page.page.header(Balancer.NODE);
    assertThat(
            Stream.of(verdict, redirect, tokens)
                .map(reply -> reply.header(Balancer.NODE).equals(one)))
        .containsExactly(false, true, false);
  }
}
