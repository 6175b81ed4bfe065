package org.pinfold.platform.http.request;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.config.StartupFailure;

/**
 * Finds a caller's address, believing {@code X-Forwarded-For} only as far as known proxies wrote
 * it.
 */
public final class TrustedProxies {
  private static final Pattern ADDRESS = Pattern.compile("([0-9a-fA-F:.]{2,45})(?:%.*)?");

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
        forwardedFor == null || ranges.isEmpty() ? Optional.empty() : parseAddress(peer);
    if (forwardedFor == null || direct.isEmpty()) {
      return peer;
    }
    IPAddress address = direct.get();
    String[] hops = forwardedFor.split(",", -1);
    for (int i = hops.length - 1; i >= 0 && isTrusted(address); i--) {
      Optional<IPAddress> hop = parseAddress(hops[i]);
      if (hop.isEmpty()) {
        break;
      }
      address = hop.get();
    }
    return address.toInetAddress().getHostAddress();
  }

  public boolean includes(String peer) {
    return !ranges.isEmpty() && parseAddress(peer).filter(this::isTrusted).isPresent();
  }

  private boolean isTrusted(IPAddress address) {
    return ranges.stream().anyMatch(range -> range.contains(address));
  }

  /**
   * One address, without its zone. The library is given nothing else: it throws on a huge prefix
   * length, and looks a zone up on this machine.
   */
  private static Optional<IPAddress> parseAddress(String text) {
    Matcher address = ADDRESS.matcher(text.strip());
    return address.matches() ? parse(address.group(1)) : Optional.empty();
  }

  private static Optional<IPAddress> parse(String text) {
    return Optional.ofNullable(new IPAddressString(text.strip()).getAddress());
  }
}
