package org.pinfold.platform.page;

import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whose brand the pages of the current request appear in. */
@RequestScoped
public class CurrentBrand {
  private static final Pattern ORIGIN = Pattern.compile("^https?://[^/]*");

  private Brand brand = Brand.PINFOLD;
  private @Nullable String logoUrl;

  /** Without a logo's URL, pages show Pinfold's own. */
  public void use(Brand brand, @Nullable String logoUrl) {
    this.brand = brand;
    this.logoUrl = logoUrl;
  }

  Brand brand() {
    return brand;
  }

  /** Its path, so that the policy allows it under whatever host name the page was opened. */
  Optional<String> logo() {
    return Optional.ofNullable(logoUrl).map(url -> ORIGIN.matcher(url).replaceFirst(""));
  }
}
