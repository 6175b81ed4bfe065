package org.pinfold.wire.classic;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.pinfold.activation.classic.Registrations;
import org.pinfold.authority.Authorities;
import org.pinfold.directory.Device;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.handoff.push.PushAddresses;
import org.pinfold.handoff.push.PushToken;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Gives a verified device the first share of its secret, and its ticket for the second. */
@Path("rps/signature/{mpinId}")
@ApplicationScoped
public class SecretShareResource {
  public record Reply(String clientSecretShare, String params) {}

  @Inject ClassicProject current;
  @Inject Registrations registrations;
  @Inject Authorities authorities;
  @Inject PushAddresses pushAddresses;

  @GET
  @Produces(APPLICATION_JSON)
  public Reply fetch(@PathParam("mpinId") String mpinId, @Context UriInfo uri) {
    Project project = current.get();
    Parameters query = Parameters.parse(uri.getRequestUri().getRawQuery());
    Optional<PushToken> pushToken = query.optional("pmiToken").map(PushToken::new);
    Device device =
        registrations.claim(project, MpinId.parse(mpinId), new Bearer(query.required("regOTT")));
    Authorities.ClassicSecret secret = authorities.classicSecret(device.mpin().identityIn(project));
    registrations.recordFetch(project, device.mpin().mpinId());
    pushToken.ifPresent(given -> pushAddresses.register(project, device, given));
    return new Reply(secret.firstShare().hex(), secret.params());
  }
}
