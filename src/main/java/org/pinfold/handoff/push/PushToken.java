package org.pinfold.handoff.push;

import org.pinfold.platform.Refusal;

/** A native app's name at its push service, which only the operator's webhook understands. */
public record PushToken(String value) {
  private static final int MAX_LENGTH = 4096;

  public PushToken {
    if (value.length() > MAX_LENGTH) {
      throw Refusal.ofField("pushToken", "must be at most " + MAX_LENGTH + " characters long");
    }
  }

  @Override
  public String toString() {
    return "PushToken[hidden]";
  }
}
