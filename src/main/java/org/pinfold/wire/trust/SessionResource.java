package org.pinfold.wire.trust;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.application.backend.BackEnd;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.HandoffRequest;
import org.pinfold.handoff.HandoffResults;
import org.pinfold.platform.http.throttle.Throttle;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;
import org.pinfold.wire.CurrentBackEnd;

/** Opens a handoff for an application's own page or back end. */
@Path("rps/v2/session")
@ApplicationScoped
public class SessionResource {
  public record Session(String accessId, String webOTT, String qrURL, long expireTime) {}

  @Inject CurrentProject current;
  @Inject CurrentBackEnd currentBackEnd;
  @Inject HandoffResults results;
  @Inject Throttle throttle;

  @POST
  @Produces(APPLICATION_JSON)
  public Session open(Fields body) {
    Project project = current.get();
    UserId userId = body.optionalText("userId").map(id -> UserId.parse(project, id)).orElse(null);
    BackEnd backEnd = currentBackEnd.sentCredentials() ? currentBackEnd.require() : null;
    throttle.limitUnlessAuthenticated();
    HandoffRequest request = HandoffRequest.read(project, backEnd, body);
    HandoffResults.Opened opened =
        backEnd == null
            ? results.open(project, request, userId)
            : results.openForBackEnd(project, backEnd, request, userId);
    return new Session(
        opened.accessId().value(),
        opened.webOtt().value(),
        opened.qrUrl(),
        opened.handoff().openUntil().getEpochSecond());
  }
}
