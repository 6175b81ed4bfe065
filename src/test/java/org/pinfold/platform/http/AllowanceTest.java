package org.pinfold.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
  private long now;
  private final Allowance allowance =
      new Allowance(
          600,
          new TimeMeter() {
            @Override
            public long currentTimeNanos() {
              return now;
            }

            @Override
            public boolean isWallClockBased() {
              return false;
            }
          });

  @Test
  void officeOfThreeThousandArrivesAtOnceAndThenTenASecond() {
    assertThat(granted(4000)).isEqualTo(3000);
    assertThat(allowance.peek("office")).contains(Duration.ofMillis(100));
    assertThat(allowance.take("elsewhere")).isEmpty();

    now += Duration.ofSeconds(1).toNanos();

    assertThat(allowance.peek("office")).isEmpty();
    assertThat(granted(100)).isEqualTo(10);
    allowance.giveBack("office");
    assertThat(granted(100)).isEqualTo(1);
  }

  private long granted(int asked) {
    return IntStream.range(0, asked).filter(i -> allowance.take("office").isEmpty()).count();
  }
}
