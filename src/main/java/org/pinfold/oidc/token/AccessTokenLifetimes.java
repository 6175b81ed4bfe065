package org.pinfold.oidc.token;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pinfold.keys.KeyPurpose;
import org.pinfold.keys.TokenLifetimes;
import org.pinfold.oidc.client.Client;
import org.pinfold.oidc.client.ClientSettings;
import org.pinfold.oidc.client.Clients;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.project.Project;

/** A JWT access token is signed with its client's ID token key, and can live for weeks. */
@JoinsTransaction
public class AccessTokenLifetimes implements TokenLifetimes {
  @PersistenceContext EntityManager em;
  @Inject Clients clients;
  @Inject Clock clock;

  @Override
  public Duration longest(Project project, KeyPurpose purpose) {
    return clients.all(project).stream()
        .filter(
            client ->
                client.settings().accessTokenFormat() == ClientSettings.AccessTokenFormat.JWT
                    && client.settings().idTokenKey() == purpose)
        .flatMap(client -> Stream.of(client.settings().accessTokenLifetime(), longestLive(client)))
        .max(Comparator.naturalOrder())
        .orElse(Duration.ZERO);
  }

  /** The client's setting may have been longer when a token was issued. */
  private Duration longestLive(Client client) {
    Instant last =
        em.createQuery(
                "select max(t.expiresAt) from StoredToken t join Grant g on g.id = t.grantId where g.clientId = :client and t.kind = :kind",
                Instant.class)
            .setParameter("client", client.id())
            .setParameter("kind", StoredToken.Kind.ACCESS)
            .getSingleResult();
    return last == null ? Duration.ZERO : Duration.between(clock.instant(), last);
  }
}
