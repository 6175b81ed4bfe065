package org.pinfold.platform.health;

import org.junit.jupiter.api.Test;
import org.pinfold.harness.ServerTest;

class MonitoringIT extends ServerTest {
  @Test
  void metricsNeedTheirOwnTokenAndCountByRoute() {
    MonitoringChecks.metricsNeedTheirOwnTokenAndCountByRoute(server());
  }

  @Test
  void failedStatementIsLoggedUnderItsRequestIdWithoutItsValues() {
    MonitoringChecks.failedStatementIsLoggedUnderItsRequestIdWithoutItsValues(server());
  }
}
