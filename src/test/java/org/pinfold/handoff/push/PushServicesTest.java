package org.pinfold.handoff.push;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.StartupFailure;

/** Only compares text: nothing here opens a connection. */
class PushServicesTest {
  private static PushServices configured(String setting) {
    PushServices services = new PushServices();
    services.configure(new Environment(Map.of("PINFOLD_PUSH_SERVICES", setting)));
    return services;
  }

  @ParameterizedTest
  @CsvSource({
    "https://push.example.com/a, true",
    "https://PUSH.example.com/a, true",
    "https://eu.notify.example.org/a?b=c, true",
    "https://notify.example.org/a, false",
    "https://othernotify.example.org/a, false",
    "https://push.example.com.example.net/a, false",
    "https://push.example.com@example.net/a, false",
    "https://example.net/.notify.example.org, false",
    "https://push.example.com:8443/a, false",
    "http://push.example.com/a, false"
  })
  void onlyAListedOriginIsAllowed(URI endpoint, boolean allowed) {
    assertThat(
            configured("https://push.example.com/, https://*.notify.example.org").allow(endpoint))
        .isEqualTo(allowed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://fcm.googleapis.com/wp/a",
        "https://jmt17.google.com/fcm/send/a",
        "https://updates.push.services.mozilla.com/wpush/v2/a",
        "https://web.push.apple.com/a",
        "https://region-1.notify.windows.com/w/?token=a"
      })
  void servicesOfTheUsualBrowsersAreAllowedByDefault(URI endpoint) {
    assertThat(configured("").allow(endpoint)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "none"})
  void loopbackIsNotAllowedUnlessListed(String setting) {
    assertThat(configured(setting).allow(URI.create("http://127.0.0.1:8080/a"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "push.example.com",
        "http://push.example.com",
        "https://*",
        "https://a.example/path"
      })
  void malformedSettingStopsTheStart(String setting) {
    assertThatThrownBy(() -> configured(setting)).isInstanceOf(StartupFailure.class);
  }
}
