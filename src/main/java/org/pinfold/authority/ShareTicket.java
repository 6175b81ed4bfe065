package org.pinfold.authority;

/** Where a Trust-dialect device fetches one share of its secret, and its right to do so. */
public record ShareTicket(String url, String token) {
  /** The same as one URL, for a plain GET. */
  public String secretUrl() {
    return url + "?ticket=" + token;
  }

  @Override
  public String toString() {
    return "ShareTicket[" + url + "]";
  }
}
