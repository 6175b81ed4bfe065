package org.pinfold.oidc;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.keys.KeyPurpose;
import org.pinfold.keys.SigningKeys;
import org.pinfold.project.CurrentProject;

/** The keys with which clients check ID tokens and logout tokens. */
@Path(Endpoint.KEYS)
@ApplicationScoped
public class KeysResource {
  @Inject CurrentProject project;
  @Inject SigningKeys keys;

  @GET
  @Produces({APPLICATION_JSON, "application/jwk-set+json;qs=0.9"})
  public String keys() {
    return keys.published(project.get(), KeyPurpose.FOR_ID_TOKENS).toString();
  }
}
