package org.pinfold.platform.page;

import org.jspecify.annotations.Nullable;

/** A page that says what happened, and where there is a way on, links to it. */
public record Notice(
    String heading, String text, @Nullable String link, @Nullable String linkLabel) {
  public Notice(String heading, String text) {
    this(heading, text, null, null);
  }
}
