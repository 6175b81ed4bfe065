package org.pinfold.wire.trust;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.pinfold.authentication.Purpose;
import org.pinfold.authentication.mpin.Approval;
import org.pinfold.authentication.mpin.Authentications;
import org.pinfold.authentication.mpin.Passes;
import org.pinfold.directory.credential.Dialect;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;

/** The two passes, and the verdict. */
@Path("rps/v2")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AuthenticationResource {
  /** The only client that is known to follow a renewal onto another curve. */
  private static final String CLIENT_JS = "MIRACL Client.js/";

  public record Pass1(String y) {}

  public record Pass2(String authOTT) {}

  @Inject CurrentProject current;
  @Inject Passes passes;
  @Inject Authentications authentications;

  @POST
  @Path("pass1")
  public Pass1 pass1(Fields body) {
    return new Pass1(
        passes
            .challenge(
                current.get(),
                new MpinId(body.hex("mpin_id")),
                body.hex("U"),
                Purpose.of(body.texts("scope", List.of())))
            .hex());
  }

  @POST
  @Path("pass2")
  public Pass2 pass2(Fields body) {
    return new Pass2(
        passes
            .answer(
                current.get(),
                new MpinId(body.hex("mpin_id")),
                body.hex("V"),
                Approval.read(body).orElse(null))
            .value());
  }

  @POST
  @Path("authenticate")
  public JsonObject authenticate(
      @HeaderParam("X-MIRACL-CLIENT") @DefaultValue("") String client, Fields body) {
    return AuthenticateResponse.of(
        authentications.finish(
            current.get(),
            new Authentications.Request(
                new Bearer(body.text("authOTT")),
                Dialect.TRUST,
                client.startsWith(CLIENT_JS),
                body.flag("consent", false),
                null)));
  }
}
