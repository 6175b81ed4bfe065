package org.pinfold.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pinfold.platform.Boot;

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

  public byte[] seal(byte[] plain, String place) {
    return keys.keyring().seal(plain, place);
  }

  public byte[] sealText(String plain, String place) {
    return seal(plain.getBytes(UTF_8), place);
  }

  /** Opens a value from outside, which may be forged. */
  public Optional<byte[]> tryOpen(byte[] sealed, String place) {
    if (keys.keyring().isOlderThan(sealed)) {
      keys.reload(); // Another node may have learnt of a rotation first.
    }
    return keys.keyring().open(sealed, place);
  }

  /** Opens a value from the database. */
  public byte[] open(byte[] sealed, String place) {
    return tryOpen(sealed, place)
        .orElseThrow(() -> new IllegalStateException("The secret at " + place + " is damaged"));
  }

  public String openText(byte[] sealed, String place) {
    return new String(open(sealed, place), UTF_8);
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
