package org.pinfold.platform.http.request;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.config.StartupFailure;

/**
 * Finds a caller's address, believing {@code X-Forwarded-For} only as far as known proxies wrote
 * it.
 */
public final class TrustedProxies {
  private final List<IPAddress> ranges;

  /** Takes addresses and CIDR ranges, separated by commas. */
  public TrustedProxies(String setting) {
    ranges =
        Stream.of(setting.split(",", -1))
            .filter(entry -> !entry.isBlank())
            .map(
                entry ->
                    parse(entry)
                        .orElseThrow(
                            () ->
                                new StartupFailure(
                                    "PINFOLD_TRUSTED_PROXIES must list IP addresses or CIDR ranges, separated by commas.")))
            .toList();
  }

  public String callerAddress(String peer, @Nullable String forwardedFor) {
    Optional<IPAddress> direct =
        forwardedFor == null || ranges.isEmpty() ? Optional.empty() : parse(peer);
    if (forwardedFor == null || direct.isEmpty()) {
      return peer;
    }
    IPAddress address = direct.get();
    String[] hops = forwardedFor.split(",", -1);
    for (int i = hops.length - 1; i >= 0 && isTrusted(address); i--) {
      Optional<IPAddress> hop = parse(hops[i]).filter(parsed -> !parsed.isMultiple());
      if (hop.isEmpty()) {
        break;
      }
      address = hop.get();
    }
    // A zone names an interface of the proxy, and Java would look for it on this machine.
    IPAddress unzoned = address.isIPv6() ? address.toIPv6().removeZone() : address;
    return unzoned.toInetAddress().getHostAddress();
  }

  public boolean includes(String peer) {
    return !ranges.isEmpty() && parse(peer).filter(this::isTrusted).isPresent();
  }

  private boolean isTrusted(IPAddress address) {
    return ranges.stream().anyMatch(range -> range.contains(address));
  }

  private static Optional<IPAddress> parse(String text) {
    return text.isBlank()
        ? Optional.empty()
        : Optional.ofNullable(new IPAddressString(text.strip()).getAddress());
  }
}
