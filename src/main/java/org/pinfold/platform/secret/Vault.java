package org.pinfold.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pinfold.platform.lifecycle.Boot;

/**
 * Encrypts secrets at rest, each bound to a {@code place} such as its table and row, so that it
 * cannot be moved to another. Store the result in a column named {@code sealed} or {@code
 * sealed_…}: a rotation finds it by that name, and any other copy stops opening 12 hours later.
 */
@ApplicationScoped
public class Vault {
  @Inject NodeKeys keys;

  @PostConstruct
  void unlock() {
    keys.unlock();
  }

  /**
   * Creating this bean unlocks it, and nothing else may start before the master key proved right.
   */
  void onStart(@Observes @Priority(0) Boot.Starting starting) {}

  public byte[] seal(byte[] plain, String context) {
    return keys.keyring().seal(plain, context);
  }

  public byte[] sealText(String plain, String context) {
    return seal(plain.getBytes(UTF_8), context);
  }

  /** Opens a value from outside, which may be forged. */
  public Optional<byte[]> tryOpen(byte[] sealed, String context) {
    if (keys.keyring().isOlderThan(sealed)) {
      keys.reload(); // Another node may have learnt of a rotation first.
    }
    return keys.keyring().open(sealed, context);
  }

  /** Opens a value from the database. */
  public byte[] open(byte[] sealed, String context) {
    return tryOpen(sealed, context)
        .orElseThrow(() -> new IllegalStateException("The secret at " + context + " is damaged"));
  }

  public String openText(byte[] sealed, String context) {
    return new String(open(sealed, context), UTF_8);
  }

  /** A keyed hash, which a database dump alone can neither test guesses against nor recompute. */
  public byte[] digest(String purpose, Object... parts) {
    StringBuilder text = new StringBuilder(purpose);
    for (Object part : parts) {
      text.append('\0').append(part);
    }
    return keys.keyring().digest(text.toString());
  }
}
