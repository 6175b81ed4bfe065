package org.pinfold.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.pinfold.platform.http.response.BrowserFacing;
import org.pinfold.platform.page.Pages;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.http.PinPadConfig;

/** Serves the account page, whose script asks for the PIN and then uses {@link AccountResource}. */
@Path("account")
@BrowserFacing
@ApplicationScoped
public class AccountPageResource {
  @Inject CurrentProject current;
  @Inject PinPadConfig pinPad;
  @Inject Pages pages;

  @GET
  public Response page() {
    return pages
        .show("account", Map.of("data", pinPad.of(current.get()).build().toString()))
        .build();
  }
}
