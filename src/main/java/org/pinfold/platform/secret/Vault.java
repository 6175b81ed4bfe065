package org.pinfold.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.pinfold.platform.Boot;

/**
 * Encrypts secrets at rest. A sealed value is one byte of key version, then AES-256-GCM bound to a
 * {@code place} such as its table and row, so that it cannot be moved to another.
 */
@ApplicationScoped
public class Vault {
  private static final byte KEY_VERSION = 1;

  @Inject DataKeys dataKeys;
  private SealingKey key;

  @PostConstruct
  void unlock() {
    key = new SealingKey(dataKeys.unwrap(KEY_VERSION));
  }

  /**
   * Creating this bean unlocks it, and nothing else may start before the master key proved right.
   */
  void onStart(@Observes @Priority(0) Boot.Starting starting) {}

  public byte[] seal(byte[] plain, String place) {
    byte[] sealed = key.seal(plain, place);
    return ByteBuffer.allocate(1 + sealed.length).put(KEY_VERSION).put(sealed).array();
  }

  public byte[] sealText(String plain, String place) {
    return seal(plain.getBytes(UTF_8), place);
  }

  /** Opens a value from outside, which may be forged. */
  public Optional<byte[]> tryOpen(byte[] sealed, String place) {
    if (sealed.length == 0 || sealed[0] != KEY_VERSION) {
      return Optional.empty();
    }
    return key.open(Arrays.copyOfRange(sealed, 1, sealed.length), place);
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
    return key.digest(text.toString());
  }
}
