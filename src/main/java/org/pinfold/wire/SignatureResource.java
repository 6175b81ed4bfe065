package org.pinfold.wire;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.pinfold.authentication.mpin.Signature;
import org.pinfold.authentication.mpin.Signatures;
import org.pinfold.keys.KeyPurpose;
import org.pinfold.keys.SigningKeys;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.CurrentProject;

/** Lets an application have a device's signature verified. */
@Path("dvs")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SignatureResource {
  public record Reply(String certificate) {}

  @Inject CurrentProject current;
  @Inject CurrentBackEnd currentBackEnd;
  @Inject Signatures signatures;
  @Inject SigningKeys keys;

  @POST
  @Path("verify")
  public Reply verify(Fields body) {
    currentBackEnd.require();
    Signature signature =
        new Signature(body.object("signature"), body.number("timestamp", 0, 0xFFFF_FFFFL));
    Signatures.Result result = signatures.verify(current.get(), signature);
    if (result instanceof Signatures.Rejected rejected) {
      throw rejected.refusal();
    }
    return new Reply(((Signatures.Certified) result).certificate());
  }

  @GET
  @Path("jwks")
  public String keys() {
    return keys.published(current.get(), List.of(KeyPurpose.CERTIFICATE)).toString();
  }
}
