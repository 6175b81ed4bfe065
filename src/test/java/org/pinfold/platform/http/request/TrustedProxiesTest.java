package org.pinfold.platform.http.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {
  private final TrustedProxies proxies = new TrustedProxies("10.0.0.0/8, ::1");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      192.0.2.9       | 198.51.100.1                      | 192.0.2.9
      10.0.0.1        | 198.51.100.1                      | 198.51.100.1
      10.0.0.1        | 203.0.113.7, 198.51.100.1, 10.0.0.2 | 198.51.100.1
      10.0.0.1        | host.example.com                  | 10.0.0.1
      10.0.0.1        | 198.51.100.0/24                   | 10.0.0.1
      10.0.0.1        | *                                 | 10.0.0.1
      0:0:0:0:0:0:0:1 | 2001:db8::1                       | 2001:db8:0:0:0:0:0:1
      10.0.0.1        | fe80::1%no-such-interface         | fe80:0:0:0:0:0:0:1
      """)
  void onlyWhatATrustedProxyWroteIsBelieved(String peer, String forwardedFor, String caller) {
    assertThat(proxies.callerAddress(peer, forwardedFor)).isEqualTo(caller);
  }

  @Test
  void aWrongSettingStopsTheStart() {
    assertThatThrownBy(() -> new TrustedProxies("proxy.example.com"))
        .hasMessageContaining("PINFOLD_TRUSTED_PROXIES");
  }
}
