package org.pinfold.platform.http;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Refusal;

/** Who sent the current request, as far as HTTP tells. */
@RequestScoped
public class Caller {
  private String address = "";
  private String userAgent = "";
  private @Nullable Function<Refusal, Response.ResponseBuilder> refusalWording;

  void identify(String address, @Nullable String userAgent) {
    this.address = address;
    this.userAgent = Objects.requireNonNullElse(userAgent, "");
  }

  /** The IP address, or an empty string outside a request. */
  public String address() {
    return address;
  }

  /** What a rate limit counts by: the address, or for IPv6 the /64 that one subscriber holds. */
  public String network() {
    return address.replaceFirst("^((?:\\p{XDigit}+:){4}).*", "$1");
  }

  /** Such as "Firefox on Windows". */
  public String browser() {
    return BrowserName.of(userAgent);
  }

  /** For a caller who expects refusals in another form than Pinfold's JSON. */
  public void wordRefusalsAs(Function<Refusal, Response.ResponseBuilder> wording) {
    refusalWording = wording;
  }

  Optional<Function<Refusal, Response.ResponseBuilder>> refusalWording() {
    return Optional.ofNullable(refusalWording);
  }
}
