package org.pinfold.platform.http.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.pinfold.fuzz.FuzzTarget;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.ServerSettings;

/** The headers that Pinfold reads itself: Accept, Authorization, X-Forwarded-For and Cookie. */
public final class HeaderFuzz implements FuzzTarget {
  private final TrustedProxies proxies = new TrustedProxies("127.0.0.1, 192.0.2.0/24");
  private final ServerSettings settings =
      new ServerSettings(new Environment(Map.of("PINFOLD_BASE_URL", "https://id.example.com")));

  @Override
  public List<byte[]> seeds() {
    return FuzzTarget.texts(
        "text/html, */*;q=0.8", "Basic YTpi", "2001:db8::1, 192.0.2.7", "a=b; __Host-pinfold-a=c");
  }

  @Override
  @SuppressWarnings("UnnecessaryAssignment") // There is no container to inject.
  public boolean accepts(byte[] input) {
    String header = new String(input, ISO_8859_1);
    Cookies cookies = new Cookies();
    cookies.settings = settings;
    cookies.receive(List.of(header));
    String address = proxies.callerAddress("127.0.0.1", header);

    assertThat(address).matches("[0-9a-f.:]+");
    return List.of(
            AcceptHeader.isWellFormed(List.of(header)),
            AuthorizationHeader.basic(header).isPresent(),
            cookies.get("pinfold-a").isPresent(),
            !address.equals("127.0.0.1"))
        .contains(true);
  }
}
