package org.pinfold.authentication.mpin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermitDatesTest {
  @ParameterizedTest
  @CsvSource({
    "1970-01-11T12:00:00Z, [10]",
    "1970-01-11T23:58:59Z, [10]",
    "1970-01-11T23:59:30Z, '[10, 11]'",
    "1970-01-12T00:00:00Z, '[10, 11]'",
    "1970-01-12T00:14:59Z, '[10, 11]'",
    "1970-01-12T00:15:00Z, [11]"
  })
  void twoDatesCountOnlyAroundMidnight(Instant time, String dates) {
    assertThat(PermitDates.at(time)).hasToString(dates);
  }
}
