package org.pinfold.platform.health;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.pinfold.harness.ServerTest;

@Isolated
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
