package org.pinfold.wire;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.activation.Activations;
import org.pinfold.activation.Applicant;
import org.pinfold.activation.custom.CustomVerification;
import org.pinfold.application.backend.BackEnd;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.CurrentProject;

/** Lets an application enrol a person whom it has verified. */
@Path("activate/initiate")
@ApplicationScoped
public class ActivationResource {
  public record Reply(
      String userId, String mpinId, String hashMPinId, String actToken, long expireTime) {}

  @Inject CurrentProject current;
  @Inject CurrentBackEnd currentBackEnd;
  @Inject CustomVerification verification;

  @POST
  @Produces(APPLICATION_JSON)
  public Reply initiate(Fields body) {
    BackEnd backEnd = currentBackEnd.require();
    Applicant applicant = Applicant.read(current.get(), body);
    Activations.Issued issued = verification.activate(current.get(), backEnd, applicant);
    MpinId mpinId = issued.activation().mpinId();
    return new Reply(
        applicant.userId().text(),
        mpinId.hex(),
        mpinId.hashHex(),
        issued.token().value(),
        issued.activation().expiresAt().getEpochSecond());
  }
}
