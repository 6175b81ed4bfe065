package org.pinfold.signin.session;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.util.UUID;

/** An application that was signed in to during a session, and so is told when that ends. */
@Entity
@IdClass(SessionParticipant.Key.class)
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class SessionParticipant {
  static final String JOIN =
      "insert into session_participant values (:session, :application) on conflict do nothing";

  public record Key(UUID sessionId, String applicationId) implements Serializable {}

  @Id private UUID sessionId;
  @Id private String applicationId;

  protected SessionParticipant() {}
}
