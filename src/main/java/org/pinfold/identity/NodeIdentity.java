package org.pinfold.identity;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.secret.Vault;

/**
 * The identity under which this installation speaks to others. All nodes on one database share it.
 */
@ApplicationScoped
public class NodeIdentity {
  @Inject Identities identities;
  @Inject ServerSettings settings;
  @Inject Vault vault;

  private IdentityDocument document;
  private IdentityKeys keys;

  @PostConstruct
  void load() {
    StoredIdentity stored = identities.ofNode(settings.baseUrl().toString());
    document = stored.document();
    keys = stored.keys(vault);
  }

  void onStart(@Observes Boot.Starting starting) {
    Logger.getLogger(NodeIdentity.class.getName())
        .log(Level.INFO, "The identity of this node is {0}", document.cid());
  }

  public IdentityDocument document() {
    return document;
  }

  public Cid cid() {
    return document.cid();
  }

  public IdentityKeys keys() {
    return keys;
  }
}
