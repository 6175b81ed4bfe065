package org.pinfold.wire.classic;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinfold.activation.Applicant;
import org.pinfold.activation.DeviceRegistration;
import org.pinfold.activation.classic.ClassicEnrolments;
import org.pinfold.activation.classic.Registrations;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.mpin.ConfirmationCode;
import org.pinfold.mpin.Curve;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Starts an enrolment, by activation code or by mail. */
@Path("rps/user")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class RegisterResource {
  /** An app that waits for its mail should show {@code confirmationCode}. */
  public record Reply(
      String mpinId, String regOTT, boolean active, @Nullable String confirmationCode) {
    static Reply of(Registrations.Started started) {
      String regOtt = started.regOtt().value();
      return new Reply(
          started.mpinId().hex(),
          regOtt,
          started.active(),
          started.active() ? null : ConfirmationCode.of(regOtt));
    }
  }

  @Inject ClassicProject current;
  @Inject ClassicEnrolments enrolments;
  @Inject Registrations registrations;

  @PUT
  public Reply start(Fields body) {
    Project project = current.get();
    Applicant applicant = Applicant.read(project, body).withoutProfile();
    Curve curve = body.choice("curve", List.of(Curve.values()), Curve::name, Curve.BN254CX);
    DeviceRegistration registering =
        DeviceRegistration.classic(
            applicant.deviceName(), curve, body.flag("replaceOldest", false));
    return Reply.of(
        body.optionalText("activateCode")
            .map(
                code ->
                    ClassicRefusals.translate(
                        () ->
                            enrolments.byToken(project, applicant, registering, new Bearer(code))))
            .orElseGet(() -> registrations.startByMail(project, applicant, curve)));
  }

  /** Clients take the M-Pin ID from the answer, so an expired registration simply starts anew. */
  @PUT
  @Path("{mpinId}")
  public Reply restart(@PathParam("mpinId") String mpinId, Fields body) {
    return registrations
        .restart(current.get(), MpinId.parse(mpinId), new Bearer(body.text("regOTT")))
        .map(Reply::of)
        .orElseGet(() -> start(body));
  }
}
