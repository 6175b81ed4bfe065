package org.pinfold.project;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.WebAddress;
import org.pinfold.platform.secret.Bearer;

/** An application registered in a project. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Client extends Configurable implements Application {
  private String projectId;
  private byte[] secretHash;
  private byte @Nullable [] previousSecretHash;
  private @Nullable Instant overlapEnd;

  /** Who got its present secret. */
  private String[] issuers;

  private transient volatile @Nullable ClientSettings typed;

  protected Client() {}

  Client(String id, String projectId, Bearer secret, IssuedBy issuedBy, Instant now) {
    super(id, now);
    this.projectId = projectId;
    this.secretHash = secret.hash();
    this.issuers = issuedBy.toStore();
  }

  public String projectId() {
    return projectId;
  }

  public ClientSettings settings() {
    if (typed == null) {
      adopt(stored());
    }
    return requireNonNull(typed);
  }

  @Override
  public boolean canVerifyUsers() {
    return settings().canVerifyUsers();
  }

  @Override
  public String name() {
    return settings().name();
  }

  /** A client outlives whoever registered it, so its chain starts with itself. */
  @Override
  public IssuedBy asIssuer() {
    return IssuedBy.NOBODY.then(IssuedBy.CLIENT + id());
  }

  /** Where the application starts a sign-in of its own, by OIDC Core §4, if it has such a place. */
  public Optional<String> loginUrl(String issuer) {
    return Optional.ofNullable(settings().initiateLoginUri())
        .map(uri -> Parameters.none().with("iss", issuer).appendedTo(uri.toString()));
  }

  /** The best guess at the application's front door. A native application has none. */
  public Optional<String> homeUrl(String issuer) {
    return loginUrl(issuer)
        .or(
            () ->
                settings().redirectUris().uris().stream()
                    .map(URI::create)
                    .filter(WebAddress::isWeb)
                    .map(uri -> uri.resolve("/").toString())
                    .findFirst());
  }

  public boolean hasSecret(Bearer secret, Instant now) {
    boolean isPrevious =
        previousSecretHash != null
            && overlapEnd(now).isPresent()
            && secret.hasHash(previousSecretHash);
    return (secret.hasHash(secretHash) || isPrevious) && settings().authentication().usesSecret();
  }

  /** Until when the secret before this one works, if it still does. */
  public Optional<Instant> overlapEnd(Instant now) {
    return Optional.ofNullable(overlapEnd).filter(now::isBefore);
  }

  void rotateSecret(Bearer secret, IssuedBy issuedBy, Instant now, Duration overlap) {
    if (!settings().authentication().usesSecret()) {
      throw new Refusal(
          Fault.CONFLICT, "This client uses no secret. Change its tokenEndpointAuthMethod first.");
    }
    previousSecretHash = overlap.isZero() ? null : secretHash;
    overlapEnd = overlap.isZero() ? null : now.plus(overlap);
    issuers = issuedBy.toStore();
    secretHash = secret.hash();
  }

  void dropPreviousSecret() {
    previousSecretHash = null;
    overlapEnd = null;
  }

  @Override
  void adopt(Fields fields) {
    typed = ClientSettings.read(fields);
  }
}
