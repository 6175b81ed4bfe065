package org.pinfold.wire.trust;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.jspecify.annotations.Nullable;
import org.pinfold.authentication.HandoffReports;
import org.pinfold.directory.UserId;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;

/** Where whoever opened a handoff polls for its result, in either dialect. */
@Path("rps/v2/access")
@ApplicationScoped
public class AccessResource {
  public record Reply(
      String status, @Nullable String userId, String signature, @Nullable String jwt) {}

  @Inject CurrentProject current;
  @Inject HandoffReports reports;

  @POST
  @Produces(APPLICATION_JSON)
  public Reply poll(Fields body) {
    HandoffReports.Report report = reports.of(current.get(), new Bearer(body.text("webOTT")));
    return new Reply(
        report.progress().wireName(),
        report.userId().map(UserId::text).orElse(null),
        report.signature().orElse(""),
        report.jwt().map(Bearer::value).orElse(null));
  }
}
