package org.pinfold.platform.http.request;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Refusal;

/** Who sent the current request, as far as HTTP tells. */
@RequestScoped
public class Caller {
  private static final Pattern ORIGIN =
      Pattern.compile("[a-z][a-z0-9+.-]{0,30}://[a-z0-9.:\\[\\]-]{1,259}");

  private String address = "";
  private String userAgent = "";
  private boolean local;
  private boolean behindUnknownProxy;
  private @Nullable String origin;
  private boolean authenticated;
  private @Nullable Route route;
  private @Nullable Function<Refusal, Response.ResponseBuilder> refusalFormat;

  public void identify(String address, boolean local, boolean behindUnknownProxy) {
    this.address = address;
    this.local = local;
    this.behindUnknownProxy = behindUnknownProxy;
  }

  public void describe(@Nullable String userAgent, @Nullable String origin) {
    this.userAgent = Objects.requireNonNullElse(userAgent, "");
    this.origin = origin;
  }

  /** The IP address, or an empty string outside a request. */
  public String address() {
    return address;
  }

  /** What a rate limit counts by: the address, or for IPv6 the /64 that one subscriber holds. */
  public String network() {
    return address.replaceFirst("^((?:\\p{XDigit}+:){4}).*", "$1");
  }

  /** The same, with the IPv6 /48 that one site or tunnel can draw many networks from. */
  public String site() {
    return address.replaceFirst("^((?:\\p{XDigit}+:){3}).*", "$1");
  }

  /** The network, unless it is that of a proxy which all callers share. Only this is evidence. */
  public Optional<String> knownNetwork() {
    return behindUnknownProxy || address.isEmpty() ? Optional.empty() : Optional.of(network());
  }

  /**
   * The origin of the page whose script sent the request, or {@code null} in text if the browser
   * hides it or it is malformed. A program that is no browser can claim any.
   */
  public Optional<String> origin() {
    return Optional.ofNullable(origin).map(sent -> ORIGIN.matcher(sent).matches() ? sent : "null");
  }

  /** Such as "Firefox on Windows". */
  public String browser() {
    return BrowserName.of(userAgent);
  }

  /** For a caller who expects refusals in another form than Pinfold's JSON. */
  public void formatRefusalsWith(Function<Refusal, Response.ResponseBuilder> format) {
    refusalFormat = format;
  }

  /** Says that the caller proved who it is, so that this request counts against no rate. */
  public void authenticate() {
    authenticated = true;
  }

  public boolean isAuthenticated() {
    return authenticated;
  }

  /** A program on this machine that speaks for itself, such as a load driver. */
  public boolean isLocal() {
    return local;
  }

  public void setRoute(Route route) {
    this.route = route;
  }

  /** Empty unless the request got as far as a resource method. */
  public Optional<Route> route() {
    return Optional.ofNullable(route);
  }

  public Optional<Function<Refusal, Response.ResponseBuilder>> refusalFormat() {
    return Optional.ofNullable(refusalFormat);
  }
}
