package org.pinfold.directory;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceNamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"Firefox on Windows", "Pixel 8a", "Galaxy S24 Ultra", "Command line"})
  void aStrangerMayNameAKindOfDevice(String name) {
    assertThat(DeviceNames.fromStranger(name)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Press to block",
        "phone 12 34 56",
        "phone 123456",
        "my.home",
        "pc pc pc pc pc",
        "按下"
      })
  void anythingElseFromAStrangerIsDropped(String name) {
    assertThat(DeviceNames.fromStranger(name)).isEqualTo(DeviceNames.UNNAMED);
  }

  @Test
  void aNoticeKeepsAnOwnersShortNameAndDropsLinksAndSentences() {
    assertThat(DeviceNames.forMail("Küche’s tablet (2)")).isEqualTo("Küche’s tablet (2)");
    assertThat(DeviceNames.forMail("other.example.com")).isEqualTo(DeviceNames.UNNAMED);
    assertThat(DeviceNames.forMail("ignore this mail it is a test")).isEqualTo(DeviceNames.UNNAMED);
  }
}
