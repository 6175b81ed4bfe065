package org.pinfold.platform.outbox;

import jakarta.json.JsonObject;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Vault;

/** A queued message. Its content is sealed, because it often holds a code or a token. */
@Entity
@Table(name = "outbox")
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class OutboxMessage {
  private static final Duration MAX_BACKOFF = Duration.ofMinutes(10);

  @Id private UUID id;
  private String kind;
  private byte[] sealed;
  private byte @Nullable [] addressee;
  private int attempts;
  private Instant createdAt;
  private Instant dueAt;
  private Instant expiresAt;

  protected OutboxMessage() {}

  OutboxMessage(String kind, JsonObject message, Instant now, Duration timeToLive, Vault vault) {
    this.id = UUID.randomUUID();
    this.kind = kind;
    this.sealed = vault.sealText(message.toString(), "outbox/" + id);
    this.createdAt = now;
    this.dueAt = now;
    this.expiresAt = now.plus(timeToLive);
  }

  void addressTo(byte[] digest) {
    addressee = digest;
  }

  void delayBy(Duration delay) {
    dueAt = dueAt.plus(delay);
  }

  UUID id() {
    return id;
  }

  Fields message(Vault vault) {
    return Fields.parse(vault.openText(sealed, "outbox/" + id));
  }

  /** Two seconds after the first failure, and twice as long after each further one. */
  Instant nextAttempt(Instant now) {
    return now.plusSeconds(Math.min(1L << Math.min(attempts, 20), MAX_BACKOFF.toSeconds()));
  }
}
