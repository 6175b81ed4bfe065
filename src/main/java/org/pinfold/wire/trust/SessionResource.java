package org.pinfold.wire.trust;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.Ask;
import org.pinfold.handoff.Pickups;
import org.pinfold.platform.Fields;
import org.pinfold.platform.http.Throttle;
import org.pinfold.project.Application;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;
import org.pinfold.wire.BackEnd;

/** Opens a handoff for an application's own page or back end. */
@Path("rps/v2/session")
@ApplicationScoped
public class SessionResource {
  public record Session(String accessId, String webOTT, String qrURL, long expireTime) {}

  @Inject CurrentProject current;
  @Inject BackEnd backEnd;
  @Inject Pickups pickups;
  @Inject Throttle throttle;

  @POST
  @Produces(APPLICATION_JSON)
  public Session open(Fields body) {
    Project project = current.get();
    UserId userId = body.optionalText("userId").map(id -> UserId.parse(project, id)).orElse(null);
    Application application = backEnd.sentCredentials() ? backEnd.require() : null;
    throttle.limitUnlessAuthenticated();
    Ask ask = Ask.read(project, application, body);
    Pickups.Opened opened =
        application == null
            ? pickups.open(project, ask, userId)
            : pickups.openForBackEnd(project, application, ask, userId);
    return new Session(
        opened.accessId().value(),
        opened.webOtt().value(),
        opened.qrUrl(),
        opened.handoff().openUntil().getEpochSecond());
  }
}
