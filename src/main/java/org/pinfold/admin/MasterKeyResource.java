package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.platform.secret.Rotations;

/** Rotates the master key. No key travels here: each node reads its own file. */
@Path("admin/api/master-key")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class MasterKeyResource {
  @Inject Rotations rotations;
  @Inject Journalled journalled;

  @GET
  public Rotations.Progress progress() {
    return rotations.progress();
  }

  @POST
  @Path("rotation")
  public Rotations.Progress rotate() {
    journalled.rotateMasterKey();
    return rotations.progress();
  }
}
