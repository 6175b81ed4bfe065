package org.pinfold.identity;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.outbox.Outbox;
import org.pinfold.platform.outbox.OutboxHandler;

/** Has each of this node's documents added and pinned by Kubo, if one is configured. */
@ApplicationScoped
public class IpfsPinner implements OutboxHandler {
  private static final String KIND = "ipfs-pin";

  /** Each start queues again what is not pinned, so an even longer outage loses nothing. */
  private static final Duration TIME_TO_LIVE = Duration.ofDays(30);

  @Inject Identities identities;
  @Inject Outbox outbox;
  @Inject PeerHttp http;
  @Inject ServerSettings settings;

  private Optional<Kubo> kubo;

  @PostConstruct
  void configure() {
    kubo = Kubo.configured(settings.environment());
  }

  /** Runs before the node's identity is made, which would otherwise be queued twice. */
  void onStart(@Observes @Priority(2) Boot.Starting starting) {
    kubo.ifPresent(node -> identities.notPinnedAt(node.url()).forEach(this::queue));
  }

  void onCreated(@Observes Identities.Created created) {
    if (kubo.isPresent()) {
      queue(created.cid());
    }
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void deliver(Fields message) throws IOException {
    Cid cid = Cid.parse(message.text("cid"));
    // Its holder may have been deleted meanwhile.
    Optional<IdentityDocument> document = identities.find(cid);
    if (kubo.isPresent() && document.isPresent()) {
      kubo.get().addAndPin(document.get().file(), http);
      identities.recordPin(cid, kubo.get().url());
    }
  }

  private void queue(Cid cid) {
    outbox.enqueue(
        KIND, Fields.JSON.createObjectBuilder().add("cid", cid.toString()).build(), TIME_TO_LIVE);
  }
}
