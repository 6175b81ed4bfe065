package org.pinfold.launcher;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.StartupFailure;

/** The settings that {@code up} itself acts on. The server inherits all others. */
record UpSettings(
    Environment environment, int port, Path home, URI baseUrl, List<String> javaOptions) {

  static UpSettings from(Map<String, String> variables, Checkout checkout) {
    Environment environment = new Environment(variables);
    int port = environment.positiveNumber("PINFOLD_PORT", 8080);
    if (port > 65535) {
      throw new StartupFailure("PINFOLD_PORT must be at most 65535.");
    }
    return new UpSettings(
        environment,
        port,
        environment
            .optional("PINFOLD_HOME")
            .map(Path::of)
            .orElse(checkout.root().resolve(".pinfold")),
        baseUrl(environment.optional("PINFOLD_BASE_URL").orElse("http://localhost:" + port)),
        environment
            .optional("PINFOLD_JAVA_OPTIONS")
            .map(o -> List.of(o.split("\\s+")))
            .orElse(List.of()));
  }

  /** On unless it is turned off, which is the opposite of a plain deployment. */
  boolean demo() {
    return environment.optional("PINFOLD_DEMO").isEmpty() || environment.flag("PINFOLD_DEMO");
  }

  /** Empty at the root, else like {@code /sign-in}. */
  String contextPath() {
    return baseUrl.getRawPath();
  }

  private static URI baseUrl(String text) {
    StartupFailure malformed =
        new StartupFailure(
            "PINFOLD_BASE_URL must look like https://id.example.com or https://example.com/sign-in.");
    try {
      URI url = new URI(text.replaceAll("/+$", ""));
      if (url.getHost() == null || !url.getRawPath().matches("(/[\\w~-][\\w.~-]*)*")) {
        throw malformed;
      }
      return url;
    } catch (URISyntaxException e) {
      throw malformed;
    }
  }
}
