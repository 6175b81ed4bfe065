package org.pinfold.platform.page;

import java.util.List;

/**
 * Who else a page's script must reach: the second authorities, from which a browser fetches a
 * share.
 */
public interface ConnectSources {
  /** Origins such as {@code https://authority.example.com}. */
  List<String> origins();
}
