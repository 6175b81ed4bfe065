package org.pinfold.wire.classic;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.Clock;
import org.pinfold.authority.Authorities;
import org.pinfold.authority.Wanted;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.Dialect;
import org.pinfold.directory.MpinId;
import org.pinfold.project.Project;

/** Gives a device the first share of today's permit, and its ticket for the second. */
@Path("rps/timePermit/{mpinId}")
@ApplicationScoped
public class TimePermitResource {
  public record Reply(String timePermit, int date, String storageId, String signature) {}

  @Inject ClassicProject current;
  @Inject Devices devices;
  @Inject Authorities authorities;
  @Inject Clock clock;

  @GET
  @Produces(APPLICATION_JSON)
  public Reply fetch(@PathParam("mpinId") String hex) {
    Project project = current.get();
    MpinId mpinId = MpinId.parse(hex);
    Device device = ClassicRefusals.during(() -> devices.get(project, mpinId, Dialect.CLASSIC));
    // A blocked device gets its permit, because only authenticate makes a client delete its token.
    if (device.isRevoked()) {
      throw device.lockedOut();
    }
    int date = Wanted.TimePermit.dateOf(clock.instant());
    Authorities.ClassicPermit permit = authorities.classicPermit(device.identity(), date);
    return new Reply(permit.firstShare().hex(), date, mpinId.hashHex(), permit.signature());
  }
}
