package org.pinfold.platform.health;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pinfold.harness.Health;
import org.pinfold.harness.OwnServer;
import org.pinfold.harness.Payara;

@OwnServer
class PayaraHealthIT {
  @Test
  void atTheRootPinfoldAnswersInPlaceOfPayarasOwnHealthRoutes() {
    try (Payara payara = Payara.start("/")) {
      assertThat(Health.ready(payara)).isEqualTo(Health.UP);

      payara.withoutDatabase(
          () -> {
            assertThat(Health.live(payara)).isEqualTo(Health.UP);
            assertThat(Health.ready(payara)).isEqualTo(Health.DOWN);
          });

      assertThat(Health.ready(payara)).isEqualTo(Health.UP);
    }
  }
}
