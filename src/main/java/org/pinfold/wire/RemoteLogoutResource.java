package org.pinfold.wire;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.handoff.RemoteLogouts;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.CurrentProject;

/** Lets a phone log out the browser that it signed in. */
@Path("rps/v2/logout")
@ApplicationScoped
public class RemoteLogoutResource {
  @Inject CurrentProject current;
  @Inject RemoteLogouts logouts;

  @POST
  @Produces(APPLICATION_JSON)
  public JsonObject logOut(Fields body) {
    logouts.logOut(current.get(), body.hex("logoutToken"));
    return JsonValue.EMPTY_JSON_OBJECT;
  }
}
