package org.pinfold.oidc.authorize;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.pinfold.directory.User;
import org.pinfold.oidc.Permission;
import org.pinfold.oidc.token.Logouts;
import org.pinfold.project.Client;

/** Remembers consent, until the user withdraws it. */
@Stateless
public class Consents {
  @PersistenceContext EntityManager em;
  @Inject Logouts logouts;
  @Inject Clock clock;

  public List<Consent> of(User user) {
    return em.createQuery(
            "select c from Consent c where c.userId = :user order by c.grantedAt desc",
            Consent.class)
        .setParameter("user", user.id())
        .getResultList();
  }

  public boolean cover(User user, Client client, Set<Permission> permissions) {
    return of(user).stream()
        .anyMatch(
            consent ->
                consent.clientId().equals(client.id())
                    && consent.permissions().containsAll(permissions));
  }

  public void remember(User user, Client client, Set<Permission> permissions) {
    em.createNativeQuery(Consent.ADD)
        .setParameter("id", UUID.randomUUID())
        .setParameter("user", user.id())
        .setParameter("client", client.id())
        .setParameter("scope", Permission.format(permissions))
        .setParameter("now", clock.instant())
        .executeUpdate();
  }

  /** Forgets the consent, and revokes the client's tokens for this user. */
  public void withdraw(User user, String clientId) {
    em.createQuery("delete from Consent c where c.userId = :user and c.clientId = :client")
        .setParameter("user", user.id())
        .setParameter("client", clientId)
        .executeUpdate();
    logouts.endAccess(user, clientId);
  }
}
