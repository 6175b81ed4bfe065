package org.pinfold.identity;

import java.net.URI;
import java.util.Optional;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.WebAddress;

/**
 * Where another node answers: https, or http on loopback, with no query and no slash at the end.
 */
public record PeerUrl(URI uri) {
  public static final String RULE = "an https URL, or http on loopback, with no query";

  public static Optional<PeerUrl> parse(String typed) {
    return anyWeb(typed).filter(WebAddress::isPrivateChannel).map(PeerUrl::new);
  }

  public static PeerUrl ofField(String field, String typed) {
    return parse(typed).orElseThrow(() -> Refusal.ofField(field, "must be " + RULE));
  }

  /** For a peer that is told nothing secret and whose answers prove themselves. */
  static Optional<URI> anyWeb(String typed) {
    return WebAddress.parse(typed.strip().replaceAll("/+$", ""))
        .filter(WebAddress::isWeb)
        .filter(url -> url.getRawQuery() == null && url.getRawFragment() == null);
  }

  public URI resolve(String path) {
    return URI.create(uri + path);
  }

  @Override
  public String toString() {
    return uri.toString();
  }
}
