package org.pinfold.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SealingKeyTest {
  private final SealingKey key = new SealingKey(new byte[] {1});
  private final byte[] plain = "secret".getBytes(UTF_8);
  private final byte[] sealed = key.seal(plain, "table/1");

  @Test
  void aSealedValueOpensOnlyInItsPlaceAndUnderItsKey() {
    assertThat(key.open(sealed, "table/1").orElseThrow()).isEqualTo(plain);
    assertThat(key.open(sealed, "table/2")).isEmpty();
    assertThat(new SealingKey(new byte[] {2}).open(sealed, "table/1")).isEmpty();
    assertThat(key.seal(plain, "table/1")).isNotEqualTo(sealed);
  }

  @Test
  void aChangedOrShortenedValueDoesNotOpen() {
    for (int i = 0; i < sealed.length; i++) {
      byte[] changed = sealed.clone();
      changed[i] ^= 1;
      assertThat(key.open(changed, "table/1")).isEmpty();
      assertThat(key.open(Arrays.copyOf(sealed, i), "table/1")).isEmpty();
    }
  }
}
