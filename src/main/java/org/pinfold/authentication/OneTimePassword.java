package org.pinfold.authentication;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.security.MessageDigest;
import java.time.Instant;

/** A user's one live password. A new one replaces it, so guesses cannot spread over several. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class OneTimePassword {
  private static final int GUESSES = 3;

  static final String REPLACE =
      """
      insert into one_time_password values (:user, :project, :device, :digest, 0, :expires)
      on conflict (user_id) do update set device_id = excluded.device_id,
        digest = excluded.digest, wrong_guesses = 0, expires_at = excluded.expires_at""";

  @Id private long userId;
  private long deviceId;
  private byte[] digest;
  private int wrongGuesses;
  private Instant expiresAt;

  protected OneTimePassword() {}

  long deviceId() {
    return deviceId;
  }

  boolean isLive(Instant now) {
    return wrongGuesses < GUESSES && expiresAt.isAfter(now);
  }

  /** Tests a guess, and counts it if it is wrong. */
  boolean guess(byte[] guessDigest) {
    boolean right = MessageDigest.isEqual(digest, guessDigest);
    if (!right) {
      wrongGuesses++;
    }
    return right;
  }
}
