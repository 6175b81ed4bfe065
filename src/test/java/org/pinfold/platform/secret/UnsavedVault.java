package org.pinfold.platform.secret;

import java.util.Map;

/** A vault with random keys, for tests that need no server. */
public final class UnsavedVault {
  private UnsavedVault() {}

  @SuppressWarnings("UnnecessaryAssignment") // No container injects here.
  public static Vault create() {
    Keyring keyring = new Keyring(Map.of(0, Bearer.randomBytes(32), 1, Bearer.randomBytes(32)));
    Vault vault = new Vault();
    vault.keys =
        new NodeKeys() {
          @Override
          Keyring keyring() {
            return keyring;
          }
        };
    return vault;
  }
}
