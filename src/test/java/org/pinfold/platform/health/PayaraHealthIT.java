package org.pinfold.platform.health;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.harness.Health;
import org.pinfold.harness.OwnServer;
import org.pinfold.harness.Payara;

@OwnServer
class PayaraHealthIT {
  @Test
  void atTheRootPinfoldAnswersInPlaceOfPayarasOwnHealthAndMetricsRoutes() {
    try (Payara payara = Payara.start("/")) {
      assertThat(Health.ready(payara)).isEqualTo(Health.UP);
      MonitoringChecks.metricsNeedTheirOwnTokenAndCountByRoute(payara);
      MonitoringChecks.failedStatementIsLoggedUnderItsRequestIdWithoutItsValues(payara);

      payara.withoutDatabase(
          () -> {
            assertThat(Health.live(payara)).isEqualTo(Health.UP);
            assertThat(Health.ready(payara)).isEqualTo(Health.DOWN);
            Http.get(
                    payara.baseUrl() + "/admin/api/projects",
                    "Authorization",
                    "Bearer " + payara.adminToken())
                .refused(503, "UNAVAILABLE");
          });

      assertThat(Health.ready(payara)).isEqualTo(Health.UP);
    }
  }
}
