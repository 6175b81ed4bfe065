package org.pinfold.wire.classic;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.Clock;
import org.pinfold.authentication.mpin.PermitHolders;
import org.pinfold.authority.Authorities;
import org.pinfold.authority.AuthorityRequest;
import org.pinfold.authority.DeviceIdentity;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.project.Project;

/** Gives a device the first share of today's permit, and its ticket for the second. */
@Path("rps/timePermit/{mpinId}")
@ApplicationScoped
public class TimePermitResource {
  public record Reply(String timePermit, int date, String storageId, String signature) {}

  @Inject ClassicProject current;
  @Inject PermitHolders holders;
  @Inject Authorities authorities;
  @Inject Clock clock;

  @GET
  @Produces(APPLICATION_JSON)
  public Reply fetch(@PathParam("mpinId") String hex) {
    Project project = current.get();
    MpinId mpinId = MpinId.parse(hex);
    DeviceIdentity device = ClassicRefusals.translate(() -> holders.require(project, mpinId));
    int date = AuthorityRequest.TimePermit.dateOf(clock.instant());
    Authorities.ClassicPermit permit = authorities.classicPermit(device, date);
    return new Reply(permit.firstShare().hex(), date, mpinId.hashHex(), permit.signature());
  }
}
