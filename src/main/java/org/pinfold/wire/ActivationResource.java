package org.pinfold.wire;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.activation.Activations;
import org.pinfold.activation.Applicant;
import org.pinfold.directory.MpinId;
import org.pinfold.platform.Fields;
import org.pinfold.project.Application;
import org.pinfold.project.CurrentProject;

/** Lets an application enrol a person whom it has verified. */
@Path("activate/initiate")
@ApplicationScoped
public class ActivationResource {
  public record Reply(
      String userId, String mpinId, String hashMPinId, String actToken, long expireTime) {}

  @Inject CurrentProject current;
  @Inject BackEnd backEnd;
  @Inject Activations activations;

  @POST
  @Produces(APPLICATION_JSON)
  public Reply initiate(Fields body) {
    Application application = backEnd.require();
    Applicant applicant = Applicant.read(current.get(), body);
    Activations.Issued issued =
        activations.startByApplication(current.get(), application, applicant);
    MpinId mpinId = issued.activation().mpinId();
    return new Reply(
        applicant.userId().text(),
        mpinId.hex(),
        mpinId.hashHex(),
        issued.token().value(),
        issued.activation().expiresAt().getEpochSecond());
  }
}
