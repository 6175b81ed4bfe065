package org.pinfold.platform.health;

import org.junit.jupiter.api.Test;
import org.pinfold.harness.ServerTest;

class MonitoringIT extends ServerTest {
  @Test
  void metricsNeedTheirOwnTokenAndCountByRoute() {
    Observed.metricsNeedTheirOwnTokenAndCountByRoute(server());
  }

  @Test
  void failedStatementIsLoggedUnderItsRequestIdWithoutItsValues() {
    Observed.failedStatementIsLoggedUnderItsRequestIdWithoutItsValues(server());
  }
}
