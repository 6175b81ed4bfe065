package org.pinfold.handoff.push;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A network from which a user has approved a push, as a keyed digest. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class PushNetwork {
  static final String REMEMBER =
      "insert into push_network (user_id, digest, expires_at) values (:user, :digest, :expires) on conflict (user_id, digest) do update set expires_at = :expires";

  @Id private long id;
  private long userId;
  private byte[] digest;

  protected PushNetwork() {}
}
