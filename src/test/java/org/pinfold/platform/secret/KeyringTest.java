package org.pinfold.platform.secret;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyringTest {
  private static final byte[] SECRET = {1, 2, 3};

  private final byte[] digestKey = Bearer.randomBytes(32);
  private final byte[] oldKey = Bearer.randomBytes(32);
  private final Keyring before = new Keyring(Map.of(0, digestKey, 255, oldKey));
  private final Keyring after =
      new Keyring(Map.of(0, digestKey, 255, oldKey, 256, Bearer.randomBytes(32)));

  @Test
  void resealedValueKeepsItsPlaceAndLeavesTheOldKeyBehind() {
    byte[] resealed = after.reseal(before.seal(SECRET, "here")).orElseThrow();

    assertThat(after.open(resealed, "here")).contains(SECRET);
    assertThat(after.open(resealed, "there")).isEmpty();
    assertThat(before.open(resealed, "here")).isEmpty();
    assertThat(before.isOlderThan(resealed)).isTrue();
    assertThat(after.digest("code")).isEqualTo(before.digest("code"));
  }

  @Test
  void valueThatIsChangedOrCutAnywhereIsNeitherOpenedNorResealed() {
    byte[] sealed = before.seal(SECRET, "here");
    for (int i = 0; i < sealed.length; i++) {
      byte[] changed = sealed.clone();
      changed[i] ^= 1;
      assertThat(after.reseal(changed)).isEmpty();
      assertThat(after.open(Arrays.copyOf(sealed, i), "here")).isEmpty();
    }
  }

  @Test
  void digestKeyWhichNeverRotatesOpensNothing() {
    byte[] forged = new Keyring(Map.of(0, oldKey, 1, digestKey)).seal(SECRET, "here");
    forged[1] = 0;

    assertThat(after.open(forged, "here")).isEmpty();
  }
}
