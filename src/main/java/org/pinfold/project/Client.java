package org.pinfold.project;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fields;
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

  public boolean hasSecret(Bearer secret) {
    return secret.hasHash(secretHash) && settings().authentication().usesSecret();
  }

  @Override
  void adopt(Fields fields) {
    typed = ClientSettings.read(fields);
  }
}
