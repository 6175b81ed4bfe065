package org.pinfold.platform.config;

import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import org.pinfold.platform.input.WebAddress;

/** What the operator set for the whole server. Reading it stops a server that is set up wrongly. */
@ApplicationScoped
public class ServerSettings {
  private final Environment environment;
  private final URI baseUrl;
  private final boolean demo;

  public ServerSettings() {
    this(Environment.ofProcess());
  }

  public ServerSettings(Environment environment) {
    this.environment = environment;
    this.baseUrl = parseBaseUrl(environment.required("PINFOLD_BASE_URL"));
    this.demo = environment.flag("PINFOLD_DEMO");
  }

  /** The public URL, without a trailing slash. Every issued URL derives from it. */
  public URI baseUrl() {
    return baseUrl;
  }

  public boolean isHttps() {
    return baseUrl.getScheme().equals("https");
  }

  /** Whether the demo application and the local mailbox exist. */
  public boolean demo() {
    return demo;
  }

  /** For settings that belong to one feature, which reads and checks them itself. */
  public Environment environment() {
    return environment;
  }

  private static URI parseBaseUrl(String text) {
    return WebAddress.parse(text.replaceAll("/+$", ""))
        .filter(WebAddress::isWeb)
        .filter(url -> url.getRawQuery() == null && url.getRawFragment() == null)
        .orElseThrow(
            () ->
                new StartupFailure(
                    "PINFOLD_BASE_URL must be a URL such as https://login.example.com, with no query."));
  }
}
