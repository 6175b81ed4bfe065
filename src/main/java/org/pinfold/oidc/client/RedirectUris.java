package org.pinfold.oidc.client;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.input.WebAddress;

/** The places that a client has registered for people to be sent back to. */
public record RedirectUris(List<String> uris) {
  private static final Pattern HTTP_PORT =
      Pattern.compile("^(http://(?:127\\.0\\.0\\.1|\\[::1]|localhost)):\\d{1,5}(?=[/?]|$)");
  private static final Set<String> NO_APPLICATION =
      Set.of(
          "javascript",
          "data",
          "vbscript",
          "file",
          "blob",
          "about",
          "ftp",
          "ws",
          "wss",
          "http",
          "https");

  static RedirectUris read(Fields fields, String name) {
    List<String> uris = fields.texts(name, List.of()).stream().map(String::strip).toList();
    uris.forEach(uri -> check(name, uri));
    return new RedirectUris(uris);
  }

  private static void check(String field, String text) {
    URI uri =
        WebAddress.parse(text)
            .orElseThrow(() -> Refusal.ofField(field, "must list absolute, percent-encoded URIs"));
    // RFC 6749 §3.1.2
    if (uri.getRawFragment() != null) {
      throw Refusal.ofField(field, "must not have a fragment");
    }
    if (text.contains("*")) {
      throw Refusal.ofField(field, "must list each URI in full, without wildcards");
    }
    // RFC 9700 §2.6 and RFC 8252 §7.1
    if (!WebAddress.isPrivateChannel(uri)
        && NO_APPLICATION.contains(uri.getScheme().toLowerCase(Locale.ROOT))) {
      throw Refusal.ofField(
          field, "must use https, http on loopback, or a native application's own scheme");
    }
  }

  /** RFC 9700 §2.1: exact matching, except for the port of a loopback URI (RFC 8252 §7.3). */
  public boolean allow(String requested) {
    return uris.stream()
        .map(RedirectUris::withoutLoopbackPort)
        .anyMatch(withoutLoopbackPort(requested)::equals);
  }

  private static String withoutLoopbackPort(String uri) {
    return HTTP_PORT.matcher(uri).replaceFirst("$1");
  }
}
