package org.pinfold.wire.trust;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.authentication.HandoffReports;
import org.pinfold.platform.Fields;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;
import org.pinfold.wire.HandoffStatus;

/** Where whoever opened a handoff polls for its result. */
@Path("rps/v2/access")
@RequestScoped
public class AccessResource {
  @Inject CurrentProject current;
  @Inject HandoffReports reports;

  @POST
  @Produces(APPLICATION_JSON)
  public HandoffStatus poll(Fields body) {
    return HandoffStatus.of(reports.of(current.get(), new Bearer(body.text("webOTT"))));
  }
}
