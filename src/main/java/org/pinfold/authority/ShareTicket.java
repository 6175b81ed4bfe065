package org.pinfold.authority;

import java.time.Duration;

/** Where a Trust-dialect device fetches one share of its secret, and its right to do so. */
public record ShareTicket(String url, String token) {
  /** Long enough for a client to retry after a dropped connection. */
  public static final Duration LIFETIME = Duration.ofMinutes(2);

  /** The same as one URL, for a plain GET. */
  public String secretUrl() {
    return url + "?ticket=" + token;
  }

  @Override
  public String toString() {
    return "ShareTicket[" + url + "]";
  }
}
