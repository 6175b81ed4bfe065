package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.pinfold.identity.Cid;
import org.pinfold.identity.Identities;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.persistence.Locks;

/** The servers that this authority serves. */
@Stateless
public class ServedServers {
  @PersistenceContext EntityManager em;
  @Inject Identities identities;
  @Inject ServerSettings settings;
  @Inject Clock clock;

  /** A server must not hold shares for others by a slip of its administrator. */
  public void requireAuthorityRole() {
    if (NodeRole.of(settings) != NodeRole.AUTHORITY) {
      throw new Refusal(
          ErrorCode.NOT_FOUND, "Only a node with PINFOLD_ROLE=authority serves servers.");
    }
  }

  public List<Cid> all() {
    return em
        .createQuery("select s from ServedServer s order by s.addedAt", ServedServer.class)
        .getResultList()
        .stream()
        .map(ServedServer::cid)
        .toList();
  }

  public Optional<IdentityDocument> find(Cid server) {
    return serves(server) ? identities.find(server) : Optional.empty();
  }

  public void add(IdentityDocument server) {
    Locks.exclusive(em, "served_server/" + server.cid());
    if (!serves(server.cid())) {
      em.persist(new ServedServer(server.cid(), clock.instant()));
    }
  }

  /** Its master shares stay, so adding it again loses nothing. */
  public void remove(Cid server) {
    if (em.createQuery("delete from ServedServer s where s.cid = :cid")
            .setParameter("cid", server.toString())
            .executeUpdate()
        == 0) {
      throw new Refusal(ErrorCode.NOT_FOUND, "This authority does not serve that server.");
    }
  }

  private boolean serves(Cid server) {
    return em.find(ServedServer.class, server.toString()) != null;
  }
}
