package org.pinfold.authentication;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import org.pinfold.directory.Device;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.Proof;
import org.pinfold.mpin.Scalar;

/**
 * What pass 1 leaves for pass 2. A device has one at a time, since pass 2 names only the device.
 */
@Entity
public class Challenge {
  static final Duration LIFETIME = Duration.ofSeconds(30);

  static final String REPLACE =
      """
      insert into challenge (device_id, commitment, y, purpose, expires_at)
      values (:device, :commitment, :y, :purpose, :expires)
      on conflict (device_id) do update set commitment = excluded.commitment, y = excluded.y,
        purpose = excluded.purpose, expires_at = excluded.expires_at""";

  /** Reads and deletes in one statement, so that y answers one pass 2. */
  static final String CONSUME =
      "delete from challenge where device_id = :device and expires_at > :now returning *";

  @Id private long deviceId;
  private byte[] commitment;
  private byte[] y;

  @Enumerated(EnumType.STRING)
  private Purpose purpose;

  protected Challenge() {}

  Purpose purpose() {
    return purpose;
  }

  Proof answeredBy(Device.Key key, G1 answer) {
    return new Proof(
        key.identityPoint(), key.publicKey(), G1.trusted(commitment), Scalar.trusted(y), answer);
  }
}
