package org.pinfold.authority;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.pinfold.project.CurrentProject;

/** Where a device fetches its shares from the built-in authorities. */
@Path("authority/{number: [12]}/clientSecret")
@RequestScoped
public class ClientSecretResource {
  public record Share(String dvsClientSecret) {}

  @Inject CurrentProject project;
  @Inject Authorities authorities;

  @GET
  @Produces(APPLICATION_JSON)
  public Share share(
      @PathParam("number") int number, @QueryParam("ticket") @DefaultValue("") String ticket) {
    return new Share(
        authorities.builtIn(number).clientSecretShare(project.get().id(), ticket).hex());
  }
}
