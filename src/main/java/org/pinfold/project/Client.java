package org.pinfold.project;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.WebAddress;
import org.pinfold.platform.secret.Bearer;

/** An application registered in a project. */
@Entity
public class Client extends Configurable {
  private String projectId;
  private byte[] secretHash;
  private transient volatile @Nullable ClientSettings typed;

  protected Client() {}

  Client(String id, String projectId, Bearer secret, Instant now) {
    super(id, now);
    this.projectId = projectId;
    this.secretHash = secret.hash();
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

  public String name() {
    return settings().name();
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

  public boolean hasSecret(Bearer secret) {
    return secret.hasHash(secretHash) && settings().authentication().usesSecret();
  }

  @Override
  void adopt(Fields fields) {
    typed = ClientSettings.read(fields);
  }
}
