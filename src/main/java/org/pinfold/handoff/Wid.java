package org.pinfold.handoff;

import java.util.Optional;
import org.pinfold.platform.secret.Bearer;

/** How a phone names a handoff: by its access ID, or by an access number that stands for it. */
public record Wid(Bearer text) {
  public static Wid of(String text) {
    return new Wid(new Bearer(text));
  }

  public Optional<AccessNumber> number() {
    return AccessNumber.parse(text.value());
  }
}
