package org.pinfold.fuzz;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.pinfold.harness.ServerTest;
import org.pinfold.harness.Slow;

@Slow
class HostileInputIT extends ServerTest {
  @Test
  void noValueInAnyPlaceOfAnyRouteFailsOrStallsTheServer() throws IOException {
    HostileInput.check(server());
  }
}
