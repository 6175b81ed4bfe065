package org.pinfold.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinfold.platform.config.StartupFailure;

class UpSettingsTest {
  private static final Checkout CHECKOUT = new Checkout(Path.of("/checkout"));

  @Test
  void withoutSettingsItRunsOnLocalhostFromTheCheckout() {
    UpSettings settings = UpSettings.from(Map.of(), CHECKOUT);

    assertThat(settings.baseUrl()).hasToString("http://localhost:8080");
    assertThat(settings.home()).hasToString("/checkout/.pinfold");
  }

  @ParameterizedTest
  @CsvSource({"https://id.example.com/,''", "https://example.com/sign/in/,/sign/in"})
  void pathOfTheBaseUrlIsTheContextPath(String baseUrl, String contextPath) {
    assertThat(UpSettings.from(Map.of("PINFOLD_BASE_URL", baseUrl), CHECKOUT).contextPath())
        .isEqualTo(contextPath);
  }

  @ParameterizedTest
  @CsvSource({
    "PINFOLD_PORT,http",
    "PINFOLD_PORT,0",
    "PINFOLD_PORT,65536",
    "PINFOLD_BASE_URL,localhost:8080",
    "PINFOLD_BASE_URL,https://example.com/a b",
    "PINFOLD_BASE_URL,https://example.com/../a",
    "PINFOLD_BASE_URL,https://example.com/a&b"
  })
  void badSettingIsRefusedByName(String name, String value) {
    assertThatThrownBy(() -> UpSettings.from(Map.of(name, value), CHECKOUT))
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining(name);
  }
}
