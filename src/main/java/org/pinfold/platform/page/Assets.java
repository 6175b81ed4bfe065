package org.pinfold.platform.page;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.config.ServerSettings;

/** The built scripts, styles and images. Their file names carry a hash of their content. */
@ApplicationScoped
public class Assets {
  private static final Pattern FILE_NAME = Pattern.compile("[\\w-][\\w.-]*\\.(js|css|svg|png)");
  private static final Map<String, String> TYPES =
      Map.of(
          "js",
          "text/javascript;charset=UTF-8",
          "css",
          "text/css;charset=UTF-8",
          "svg",
          "image/svg+xml",
          "png",
          "image/png");

  @Inject ServerSettings settings;

  private final Properties manifest = new Properties();
  private final Map<String, byte[]> loaded = new ConcurrentHashMap<>();

  @PostConstruct
  void readManifest() {
    try {
      manifest.load(new ByteArrayInputStream(content("manifest.properties").orElseThrow()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where a page finds the asset of that plain name, such as {@code signin.js}. */
  public String url(String name) {
    return settings.baseUrl().getRawPath() + "/assets/" + fileName(name);
  }

  public String fileName(String name) {
    return requireNonNull(manifest.getProperty(name), name);
  }

  public Response serve(String fileName, @Nullable String acceptEncoding, String cacheControl) {
    Matcher name = FILE_NAME.matcher(fileName);
    if (!name.matches()) {
      throw new NotFoundException();
    }
    Optional<byte[]> gzipped =
        acceptEncoding != null && acceptEncoding.contains("gzip")
            ? content(fileName + ".gz")
            : Optional.empty();
    return Response.ok(
            gzipped.or(() -> content(fileName)).orElseThrow(NotFoundException::new),
            TYPES.get(name.group(1)))
        .header(HttpHeaders.CONTENT_ENCODING, gzipped.isPresent() ? "gzip" : null)
        .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING)
        .header(HttpHeaders.CACHE_CONTROL, cacheControl)
        .build();
  }

  private Optional<byte[]> content(String fileName) {
    return Optional.ofNullable(loaded.computeIfAbsent(fileName, Assets::read));
  }

  private static byte @Nullable [] read(String fileName) {
    try (InputStream in = Assets.class.getResourceAsStream("/assets/" + fileName)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
