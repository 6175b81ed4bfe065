package org.pinfold.admin.keys;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.platform.secret.MasterKeyRotation;

/** Rotates the master key. No key travels here: each node reads its own file. */
@Path("admin/api/master-key")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class MasterKeyResource {
  @Inject MasterKeyRotation rotation;
  @Inject KeyAdmin admin;

  @GET
  public MasterKeyRotation.Progress progress() {
    return rotation.progress();
  }

  @POST
  @Path("rotation")
  public MasterKeyRotation.Progress rotate() {
    admin.rotateMasterKey();
    return rotation.progress();
  }
}
