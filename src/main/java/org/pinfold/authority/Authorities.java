package org.pinfold.authority;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.ProjectUrls;

/** The two authorities that this server works with. */
@ApplicationScoped
public class Authorities {
  /** What devices record, and the Trust dialect calls {@code dtas}. */
  public static final String BUILT_IN = "built-in";

  private record SecretKey(String projectId, Curve curve) {}

  private final Map<SecretKey, G2> serverSecrets = new ConcurrentHashMap<>();

  @Inject MasterShares shares;
  @Inject Vault vault;
  @Inject ProjectUrls urls;
  @Inject Clock clock;

  /**
   * S, the sum of both shares. With a stolen token it allows guessing a PIN, so it stays in memory.
   */
  public G2 serverSecret(String projectId, Curve curve) {
    return serverSecrets.computeIfAbsent(
        new SecretKey(projectId, curve),
        key ->
            both()
                .map(authority -> authority.serverSecretShare(projectId, curve))
                .reduce(curve.mpin()::add)
                .orElseThrow());
  }

  public List<URI> clientSecretUrls(String projectId, Curve curve, G1 identityPoint) {
    return both()
        .map(authority -> authority.clientSecretUrl(projectId, curve, identityPoint))
        .toList();
  }

  BuiltInAuthority builtIn(int number) {
    return new BuiltInAuthority(number, shares, vault, urls, clock);
  }

  private Stream<Authority> both() {
    return MasterShares.AUTHORITIES.stream().map(this::builtIn);
  }
}
