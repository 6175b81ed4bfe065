package org.pinfold.platform.secret;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** A key that seals secrets or makes digests, wrapped under the master key. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class DataKey {
  @Id private int version;
  private byte[] wrapped;
  private Instant createdAt;

  protected DataKey() {}

  DataKey(int version, byte[] wrapped, Instant now) {
    this.version = version;
    this.wrapped = wrapped;
    this.createdAt = now;
  }
}
