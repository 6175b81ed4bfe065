package org.pinfold.platform.page;

import org.pinfold.platform.Refusal;

/**
 * Whose page this is.
 *
 * @param accent a colour as {@code #rrggbb}
 */
public record Brand(String name, String accent) {
  public static final Brand PINFOLD = new Brand("Pinfold", "#2f5bea");

  public Brand {
    if (!accent.matches("#\\p{XDigit}{6}")) {
      throw Refusal.ofField("accentColor", "must be a colour such as #2f5bea");
    }
  }

  /** The one style rule that differs between projects. */
  public String css() {
    // WCAG 2.2: black and white contrast equally with a colour of this relative luminance.
    String onAccent =
        0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5) > 0.179 ? "#000" : "#fff";
    return ":root{--accent:" + accent + ";--on-accent:" + onAccent + "}";
  }

  private double linear(int offset) {
    double channel = Integer.parseInt(accent.substring(offset, offset + 2), 16) / 255.0;
    return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
  }
}
