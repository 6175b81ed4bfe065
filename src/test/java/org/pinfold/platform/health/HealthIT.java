package org.pinfold.platform.health;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.pinfold.harness.Health;
import org.pinfold.harness.ServerTest;

@Isolated
class HealthIT extends ServerTest {
  @Test
  void serverIsLiveButNotReadyWhileItsDatabaseIsAway() {
    assertThat(Health.ready(server())).isEqualTo(Health.UP);

    withoutDatabase(
        () -> {
          assertThat(Health.live(server())).isEqualTo(Health.UP);
          assertThat(Health.ready(server())).isEqualTo(Health.DOWN);
        });

    assertThat(Health.ready(server())).isEqualTo(Health.UP);
  }
}
