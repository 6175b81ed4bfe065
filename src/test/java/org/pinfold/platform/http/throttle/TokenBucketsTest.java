package org.pinfold.platform.http.throttle;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TokenBucketsTest {
  private long now;
  private final TokenBuckets buckets =
      new TokenBuckets(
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
    assertThat(buckets.peek("office")).contains(Duration.ofMillis(100));
    assertThat(buckets.take("elsewhere")).isEmpty();

    now += Duration.ofSeconds(1).toNanos();

    assertThat(buckets.peek("office")).isEmpty();
    assertThat(granted(100)).isEqualTo(10);
    buckets.refund("office");
    assertThat(granted(100)).isEqualTo(1);
  }

  private long granted(int asked) {
    return IntStream.range(0, asked).filter(i -> buckets.take("office").isEmpty()).count();
  }
}
