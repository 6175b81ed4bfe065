package org.pinfold.oidc.client;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Comparator;
import org.pinfold.keys.KeyPurpose;
import org.pinfold.keys.TokenLifetimes;
import org.pinfold.project.Project;

/** A JWT access token is signed with its client's ID token key, and can live for weeks. */
@ApplicationScoped
public class AccessTokenLifetimes implements TokenLifetimes {
  @Inject Clients clients;

  @Override
  public Duration longest(Project project, KeyPurpose purpose) {
    return clients.all(project).stream()
        .map(Client::settings)
        .filter(
            client ->
                client.accessTokenFormat() == ClientSettings.AccessTokenFormat.JWT
                    && client.idTokenKey() == purpose)
        .map(ClientSettings::accessTokenLifetime)
        .max(Comparator.naturalOrder())
        .orElse(Duration.ZERO);
  }
}
