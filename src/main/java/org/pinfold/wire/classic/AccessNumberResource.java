package org.pinfold.wire.classic;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Duration;
import org.pinfold.handoff.HandoffResults;

/** Opens a sign-in for a page that shows an access number of its own. */
@Path("rps/getAccessNumber")
@ApplicationScoped
public class AccessNumberResource {
  public record Reply(String accessNumber, String webOTT, long ttlSeconds) {}

  @Inject ClassicProject current;
  @Inject HandoffResults results;

  @POST
  @Produces(APPLICATION_JSON)
  public Reply open() {
    HandoffResults.OpenedWithNumber numbered = results.openWithNumber(current.get());
    HandoffResults.Opened opened = numbered.opened();
    return new Reply(
        numbered.number().digits(),
        opened.webOtt().value(),
        Duration.between(opened.handoff().requester().time(), opened.handoff().openUntil())
            .toSeconds());
  }
}
