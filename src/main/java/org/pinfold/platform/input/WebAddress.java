package org.pinfold.platform.input;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Questions about URLs that settings, clients and mail all ask. */
public final class WebAddress {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|\\[::1]|127(\\.\\d{1,3}){3}");

  private WebAddress() {}

  /** An absolute URI in plain ASCII, or nothing. */
  public static Optional<URI> parse(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(uri -> uri.isAbsolute() && uri.toASCIIString().equals(text));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** An http or https URL with a host and no credentials. */
  public static boolean isWeb(URI uri) {
    return ("https".equals(uri.getScheme()) || "http".equals(uri.getScheme()))
        && uri.getHost() != null
        && uri.getRawUserInfo() == null;
  }

  /** A web URL whose traffic no stranger can read: https, or http that stays on the machine. */
  public static boolean isPrivateChannel(URI uri) {
    return isWeb(uri) && (uri.getScheme().equals("https") || isLoopback(uri.getHost()));
  }

  /** The origin of a web URL, as a browser sends it. */
  public static String origin(URI url) {
    int usualPort = url.getScheme().equals("https") ? 443 : 80;
    String port = url.getPort() < 0 || url.getPort() == usualPort ? "" : ":" + url.getPort();
    return url.getScheme() + "://" + url.getHost().toLowerCase(Locale.ROOT) + port;
  }

  public static boolean isLoopback(@Nullable String host) {
    return host != null && LOOPBACK.matcher(host).matches();
  }
}
