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
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Rows;
import org.pinfold.platform.Settings;

/** The servers that this authority serves. */
@Stateless
public class ServedServers {
  @PersistenceContext EntityManager em;
  @Inject Identities identities;
  @Inject Settings settings;
  @Inject Clock clock;

  /** A server must not hold shares for others by a slip of its administrator. */
  public void requireAuthorityRole() {
    if (Role.of(settings) != Role.AUTHORITY) {
      throw new Refusal(Fault.NOT_FOUND, "Only a node with PINFOLD_ROLE=authority serves servers.");
    }
  }

  public List<Cid> all() {
    return Rows.all(
            String.class, em.createNativeQuery("select cid from served_server order by added_at"))
        .stream()
        .map(Cid::parse)
        .toList();
  }

  public Optional<IdentityDocument> find(Cid server) {
    return Rows.first(
            String.class,
            em.createNativeQuery("select cid from served_server where cid = :cid")
                .setParameter("cid", server.toString()))
        .flatMap(served -> identities.find(server));
  }

  public void add(IdentityDocument server) {
    em.createNativeQuery("insert into served_server values (:cid, :now) on conflict do nothing")
        .setParameter("cid", server.cid().toString())
        .setParameter("now", clock.instant())
        .executeUpdate();
  }

  /** Its master shares stay, so adding it again loses nothing. */
  public void remove(Cid server) {
    if (em.createNativeQuery("delete from served_server where cid = :cid")
            .setParameter("cid", server.toString())
            .executeUpdate()
        == 0) {
      throw new Refusal(Fault.NOT_FOUND, "This authority does not serve that server.");
    }
  }
}
