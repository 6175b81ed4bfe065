package org.pinfold.handoff;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** An access number that is taken, as a keyed digest, and the round that it stands for. */
@Entity
@Table(name = "access_number")
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class AccessNumberClaim {
  static final String CLAIM =
      "insert into access_number values (:digest, :project, :accessId, :expires) on conflict do nothing";

  @Id private byte[] digest;
  private byte[] accessIdHash;

  protected AccessNumberClaim() {}
}
