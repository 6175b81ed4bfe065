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
import org.pinfold.platform.Fields;
import org.pinfold.platform.Rows;
import org.pinfold.platform.secret.Vault;

/** The queue of outgoing messages in PostgreSQL. */
@Stateless
public class Outbox {
  /** How long a node has to deliver what it claimed, before another may try. */
  private static final Duration LEASE = Duration.ofSeconds(90);

  // Two nodes must not claim one parcel.
  private static final String CLAIM =
      """
      update outbox set due_at = :leaseEnd, attempts = attempts + 1
      where id = (select id from outbox where kind = :kind and due_at <= :now and expires_at > :now
                  order by due_at limit 1 for update skip locked)
      returning *""";

  /** Tells the dispatcher that there is work, so that it need not wait for its next round. */
  public record Posted(String kind) {}

  @PersistenceContext EntityManager em;
  @Inject Vault vault;
  @Inject Clock clock;
  @Inject Event<Posted> posted;

  /**
   * Queues a message for the {@link Courier} of that kind, who gives up after {@code worthSending}.
   */
  public void post(String kind, JsonObject message, Duration worthSending) {
    em.persist(new Parcel(kind, message, clock.instant(), worthSending, vault));
    posted.fire(new Posted(kind));
  }

  /** The same, for a message that must be found again by whom it is for. */
  public void post(String kind, String addressee, JsonObject message, Duration worthSending) {
    Parcel parcel = new Parcel(kind, message, clock.instant(), worthSending, vault);
    parcel.addressTo(digest(addressee));
    em.persist(parcel);
    posted.fire(new Posted(kind));
  }

  /** Queues a message that is not to be sent before {@code delay} has passed. */
  public void postLater(String kind, JsonObject message, Duration delay, Duration worthSending) {
    Parcel parcel = new Parcel(kind, message, clock.instant(), worthSending, vault);
    parcel.holdBack(delay);
    em.persist(parcel);
  }

  public void withdraw(String addressee) {
    em.createQuery("delete from Parcel p where p.addressee = :addressee")
        .setParameter("addressee", digest(addressee))
        .executeUpdate();
  }

  /** Whether a message still waits although delivering it has failed. */
  public boolean isDelayed(String addressee) {
    return em.createQuery(
                "select count(p) from Parcel p where p.addressee = :addressee and p.attempts > 1 and p.expiresAt > :now",
                Long.class)
            .setParameter("addressee", digest(addressee))
            .setParameter("now", clock.instant())
            .getSingleResult()
        > 0;
  }

  /** The newest messages that wait under this kind. */
  public List<Fields> waiting(String kind, int most) {
    return em
        .createQuery(
            "select p from Parcel p where p.kind = :kind order by p.createdAt desc", Parcel.class)
        .setParameter("kind", kind)
        .setMaxResults(most)
        .getResultList()
        .stream()
        .map(parcel -> parcel.message(vault))
        .toList();
  }

  public List<String> kindsDue() {
    return em.createQuery(
            "select distinct p.kind from Parcel p where p.dueAt <= :now and p.expiresAt > :now",
            String.class)
        .setParameter("now", clock.instant())
        .getResultList();
  }

  public Optional<Parcel> claim(String kind) {
    Instant now = clock.instant();
    return Rows.first(
        Parcel.class,
        em.createNativeQuery(CLAIM, Parcel.class)
            .setParameter("kind", kind)
            .setParameter("now", now)
            .setParameter("leaseEnd", now.plus(LEASE)));
  }

  public void delivered(Parcel parcel) {
    em.createQuery("delete from Parcel p where p.id = :id")
        .setParameter("id", parcel.id())
        .executeUpdate();
  }

  public void postpone(Parcel parcel) {
    em.createQuery("update Parcel p set p.dueAt = :due where p.id = :id")
        .setParameter("due", parcel.nextAttempt(clock.instant()))
        .setParameter("id", parcel.id())
        .executeUpdate();
  }

  private byte[] digest(String addressee) {
    return vault.digest("addressee", addressee);
  }
}
