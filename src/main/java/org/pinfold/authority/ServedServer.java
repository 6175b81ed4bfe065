package org.pinfold.authority;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.pinfold.identity.Cid;

/** A server for which this authority holds shares. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class ServedServer {
  @Id private String cid;
  private Instant addedAt;

  protected ServedServer() {}

  ServedServer(Cid cid, Instant now) {
    this.cid = cid.toString();
    this.addedAt = now;
  }

  Cid cid() {
    return Cid.parse(cid);
  }
}
