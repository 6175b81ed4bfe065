package org.pinfold.platform.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fuzz.HostileInput;
import org.pinfold.harness.Health;
import org.pinfold.harness.OwnServer;
import org.pinfold.harness.Payara;
import org.pinfold.harness.Slow;

/** Payara at the root, under faults and hostile input. */
@OwnServer
@Slow
class PayaraHealthIT {
  @AutoClose private static Payara payara;

  @BeforeAll
  static void start() {
    payara = Payara.start("/");
  }

  @Test
  void atTheRootPinfoldAnswersInPlaceOfPayarasOwnHealthAndMetricsRoutes() {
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

  @Test
  void noValueInAnyPlaceOfAnyRouteFailsOrStallsIt() throws IOException {
    HostileInput.check(payara);
  }
}
