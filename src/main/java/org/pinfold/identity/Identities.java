package org.pinfold.identity;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.persistence.Locks;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.platform.secret.Vault;

/** Makes identities, and keeps their documents and those of other nodes. */
@Stateless
public class Identities {
  private static final RateLimit PER_HOLDER = new RateLimit("identities", 20, Duration.ofHours(1));

  /** A user who came with an OAuth access token. Their documents are deleted with them. */
  public record Holder(long id, String subject) {}

  /** Fired in the transaction that makes an identity. */
  public record Created(Cid cid) {}

  @PersistenceContext EntityManager em;
  @Inject Vault vault;
  @Inject RateLimits limits;
  @Inject Clock clock;
  @Inject Event<Created> created;

  public IdentityDocument create(String name) {
    return add(name, false, null).document();
  }

  public IdentityDocument createFor(Holder holder, String name) {
    limits.require(PER_HOLDER, "You have made many identities.", holder.id());
    return add(name, false, holder).document();
  }

  /** This node's own identity, made now if this is a new database. */
  public StoredIdentity ofNode(String name) {
    Locks.exclusive(em, "identity/node");
    return Rows.first(
            em.createQuery("select i from StoredIdentity i where i.isNode", StoredIdentity.class))
        .orElseGet(() -> add(name, true, null));
  }

  public Optional<IdentityDocument> find(Cid cid) {
    return Rows.first(
            em.createQuery(
                    "select i from StoredIdentity i where i.cid = :cid", StoredIdentity.class)
                .setParameter("cid", cid.toString()))
        .map(StoredIdentity::document);
  }

  /** The identities that were made here, oldest first: one holder's, or all. */
  public List<StoredIdentity> list(@Nullable Holder holder, long after, int limit) {
    return em.createQuery(
            """
            select i from StoredIdentity i
            where i.sealed is not null and i.id > :after and (:holder = 0L or i.holder = :holder)
            order by i.id""",
            StoredIdentity.class)
        .setParameter("after", after)
        .setParameter("holder", holder == null ? 0L : holder.id())
        .setMaxResults(limit)
        .getResultList();
  }

  /** Keeps another node's document, so that its source may be away later. */
  @NativeSql("Two requests may fetch one document at once")
  public void keep(IdentityDocument document) {
    em.createNativeQuery(
            "insert into identity_document (cid, file, is_node) values (:cid, :file, false) on conflict do nothing")
        .setParameter("cid", document.cid().toString())
        .setParameter("file", document.file().content())
        .executeUpdate();
  }

  public List<Cid> notPinnedAt(URI kubo) {
    return em
        .createQuery(
            "select i.cid from StoredIdentity i where i.sealed is not null and i.pinnedAt is distinct from :kubo",
            String.class)
        .setParameter("kubo", kubo.toString())
        .getResultList()
        .stream()
        .map(Cid::parse)
        .toList();
  }

  public void recordPin(Cid cid, URI kubo) {
    em.createQuery("update StoredIdentity i set i.pinnedAt = :kubo where i.cid = :cid")
        .setParameter("kubo", kubo.toString())
        .setParameter("cid", cid.toString())
        .executeUpdate();
  }

  private StoredIdentity add(String name, boolean isNode, @Nullable Holder holder) {
    IdentityKeys keys = IdentityKeys.random();
    IdentityDocument document =
        keys.publish(holder == null ? name : holder.subject(), clock.instant());
    StoredIdentity identity =
        new StoredIdentity(
            document, keys.record(name), isNode, holder == null ? null : holder.id(), vault);
    em.persist(identity);
    created.fire(new Created(document.cid()));
    return identity;
  }
}
