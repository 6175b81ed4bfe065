package org.pinfold.admin.issuers;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.pinfold.application.backend.IssuedBy;
import org.pinfold.platform.Refusal;

/**
 * What the admin token has issued. The token itself is a setting, so it is replaced and not
 * deleted.
 */
@Path("admin/api/admin-token/issued")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AdminTokenResource {
  @Inject IssuedCredentials credentials;

  @GET
  public IssuedCredentials.Issued issued() {
    return credentials.of(IssuedBy.ADMIN_TOKEN);
  }

  @DELETE
  public void endIssued(@QueryParam("confirm") @DefaultValue("") String confirmation) {
    if (!confirmation.equals("admin-token")) {
      throw Refusal.ofField(
          "confirm", "must be admin-token, since this ends API tokens in every project");
    }
    credentials.endOfAdminToken();
  }
}
