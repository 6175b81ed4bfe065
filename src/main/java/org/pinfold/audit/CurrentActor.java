package org.pinfold.audit;

import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/** The administrator or token that sent the current request. */
@RequestScoped
public class CurrentActor {
  private @Nullable String name;

  public void identify(String name) {
    this.name = name;
  }

  /** Null where users act for themselves. */
  @Nullable String name() {
    return name;
  }
}
