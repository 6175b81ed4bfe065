package org.pinfold.authentication.mpin;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.authentication.Purpose;
import org.pinfold.directory.Device;
import org.pinfold.directory.credential.Dialect;
import org.pinfold.directory.credential.MpinCredential;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.MPin;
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
      values (:device, :commitment, :y, nullif(:purpose, ''), :expires)
      on conflict (device_id) do update set commitment = excluded.commitment, y = excluded.y,
        purpose = excluded.purpose, expires_at = excluded.expires_at""";

  static final String CONSUME =
      "delete from challenge where device_id = :device and expires_at > :now returning *";

  @Id private long deviceId;
  private byte[] commitment;
  private byte[] y;

  @Enumerated(EnumType.STRING)
  private @Nullable Purpose purpose;

  private Instant expiresAt;

  protected Challenge() {}

  /** A classic device names its purpose only in pass 2. */
  Optional<Purpose> purpose() {
    return Optional.ofNullable(purpose);
  }

  /**
   * The answer as a proof, for each permit that it may have been made with. Two dates are not two
   * guesses: an answer that suited one PIN on one date and another PIN on the other would take the
   * discrete logarithm of the difference between the permits.
   */
  List<Proof> answeredBy(Device device, G1 answer) {
    MpinCredential credential = device.mpin();
    MPin mpin = credential.curve().mpin();
    List<G1> identities =
        credential.dialect() == Dialect.TRUST
            ? List.of(credential.identityPoint())
            : PermitDates.at(expiresAt.minus(LIFETIME)).stream()
                .map(
                    date ->
                        mpin.add(
                            credential.identityPoint(),
                            mpin.permitPoint(credential.mpinId().hash(), date)))
                .toList();
    return identities.stream()
        .map(
            identity ->
                new Proof(
                    identity,
                    credential.publicKey(),
                    G1.trusted(commitment),
                    Scalar.trusted(y),
                    answer))
        .toList();
  }
}
