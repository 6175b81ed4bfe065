package org.pinfold.wire;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.pinfold.keys.KeyPurpose;
import org.pinfold.keys.SigningKeys;
import org.pinfold.project.CurrentProject;

/** The keys with which an application checks the JWT that a device brings it. */
@Path(".well-known/jwks")
@ApplicationScoped
public class DeviceTokenKeysResource {
  @Inject CurrentProject current;
  @Inject SigningKeys keys;

  @GET
  @Produces(APPLICATION_JSON)
  public String keys() {
    return keys.published(current.get(), List.of(KeyPurpose.DEVICE_TOKEN)).toString();
  }
}
