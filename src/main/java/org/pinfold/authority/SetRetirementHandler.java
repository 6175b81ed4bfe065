package org.pinfold.authority;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.outbox.Outbox;
import org.pinfold.platform.outbox.OutboxHandler;

/**
 * Has the master shares of a retired set destroyed, by remote authorities as soon as they answer.
 */
@ApplicationScoped
public class SetRetirementHandler implements OutboxHandler {
  private static final String KIND = "authority-retirement";
  private static final Duration TIME_TO_LIVE = Duration.ofDays(30);

  @Inject AuthoritySets sets;
  @Inject MasterShares shares;
  @Inject AuthorityClient remote;
  @Inject Outbox outbox;

  void onRetired(@Observes AuthoritySets.Retired retired) {
    String set = retired.set().name();
    shares.destroy(ShareOwner.THIS_SERVER, new AuthorityRequest.Retirement(set));
    if (!retired.set().isBuiltIn()) {
      for (int position : List.of(1, 2)) {
        outbox.enqueue(
            KIND,
            Fields.JSON.createObjectBuilder().add("set", set).add("position", position).build(),
            TIME_TO_LIVE);
      }
    }
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void deliver(Fields message) throws IOException {
    AuthoritySet set = sets.get(message.text("set"));
    remote.exchange(
        set.member((int) message.number("position", 1, 2)).orElseThrow(),
        new AuthorityRequest.Retirement(set.name()));
  }
}
