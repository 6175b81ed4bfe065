package org.pinfold.platform.outbox;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.platform.secret.Vault;

/** The queue of outgoing messages in PostgreSQL. */
@Stateless
public class Outbox {
  /** How long a node has to deliver what it claimed, before another may try. */
  private static final Duration LEASE = Duration.ofSeconds(90);

  private static final String CLAIM =
      """
      update outbox set due_at = :leaseEnd, attempts = attempts + 1
      where id = (select id from outbox where kind = :kind and due_at <= :now and expires_at > :now
                  order by due_at limit 1 for update skip locked)
      returning *""";

  /** Tells the dispatcher that there is work, so that it need not wait for its next round. */
  public record Enqueued(String kind) {}

  @PersistenceContext EntityManager em;
  @Inject Vault vault;
  @Inject Clock clock;
  @Inject Event<Enqueued> enqueued;

  /**
   * Queues a message for the {@link OutboxHandler} of that kind, who gives up after {@code
   * worthSending}.
   */
  public void enqueue(String kind, JsonObject message, Duration timeToLive) {
    em.persist(new OutboxMessage(kind, message, clock.instant(), timeToLive, vault));
    enqueued.fire(new Enqueued(kind));
  }

  /** The same, for a message that must be found again by whom it is for. */
  public void enqueue(String kind, String addressee, JsonObject message, Duration timeToLive) {
    OutboxMessage queued = new OutboxMessage(kind, message, clock.instant(), timeToLive, vault);
    queued.addressTo(digest(addressee));
    em.persist(queued);
    enqueued.fire(new Enqueued(kind));
  }

  /** Queues a message that is not to be sent before {@code delay} has passed. */
  public void enqueueDelayed(String kind, JsonObject message, Duration delay, Duration timeToLive) {
    OutboxMessage queued = new OutboxMessage(kind, message, clock.instant(), timeToLive, vault);
    queued.delayBy(delay);
    em.persist(queued);
  }

  public void cancel(String addressee) {
    em.createQuery("delete from OutboxMessage m where m.addressee = :addressee")
        .setParameter("addressee", digest(addressee))
        .executeUpdate();
  }

  /** Whether a message still waits although delivering it has failed. */
  public boolean isDelayed(String addressee) {
    return em.createQuery(
                "select count(m) from OutboxMessage m where m.addressee = :addressee and m.attempts > 1 and m.expiresAt > :now",
                Long.class)
            .setParameter("addressee", digest(addressee))
            .setParameter("now", clock.instant())
            .getSingleResult()
        > 0;
  }

  /** The newest messages that wait under this kind. */
  public List<Fields> waiting(String kind, int limit) {
    return em
        .createQuery(
            "select m from OutboxMessage m where m.kind = :kind order by m.createdAt desc",
            OutboxMessage.class)
        .setParameter("kind", kind)
        .setMaxResults(limit)
        .getResultList()
        .stream()
        .map(queued -> queued.message(vault))
        .toList();
  }

  public List<String> kindsDue() {
    return em.createQuery(
            "select distinct m.kind from OutboxMessage m where m.dueAt <= :now and m.expiresAt > :now",
            String.class)
        .setParameter("now", clock.instant())
        .getResultList();
  }

  @NativeSql("Two nodes must not claim one message")
  public Optional<OutboxMessage> claim(String kind) {
    Instant now = clock.instant();
    return Rows.first(
        OutboxMessage.class,
        em.createNativeQuery(CLAIM, OutboxMessage.class)
            .setParameter("kind", kind)
            .setParameter("now", now)
            .setParameter("leaseEnd", now.plus(LEASE)));
  }

  public void delivered(OutboxMessage queued) {
    em.createQuery("delete from OutboxMessage m where m.id = :id")
        .setParameter("id", queued.id())
        .executeUpdate();
  }

  public void postpone(OutboxMessage queued) {
    em.createQuery("update OutboxMessage m set m.dueAt = :due where m.id = :id")
        .setParameter("due", queued.nextAttempt(clock.instant()))
        .setParameter("id", queued.id())
        .executeUpdate();
  }

  private byte[] digest(String addressee) {
    return vault.digest("addressee", addressee);
  }
}
