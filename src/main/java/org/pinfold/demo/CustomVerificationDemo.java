package org.pinfold.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.pinfold.client.RelyingPartyException;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.http.response.BrowserFacing;
import org.pinfold.platform.http.response.Redirect;
import org.pinfold.platform.input.Parameters;

/** The demo in a project where the application verifies people itself. */
@Path("demo")
@BrowserFacing
@ApplicationScoped
public class CustomVerificationDemo extends DemoApplication {
  @Inject Caller caller;

  @Override
  DemoSite site() {
    return DemoSite.CUSTOM;
  }

  /** The project's {@code verificationUrl}. */
  @GET
  @Path("verify")
  public Response askWho() {
    pinfold();
    return pages.verification("", null);
  }

  /** A real application checks here that the person is who they say. The demo believes anyone. */
  @POST
  @Path("verify")
  public Response activate(Parameters form) {
    String userId = form.optional("userId").orElse("");
    try {
      return Redirect.to(pinfold().startActivation(store(), userId, caller.browser()).toString())
          .build();
    } catch (RelyingPartyException e) {
      return pages.verification(
          userId, e.reason().orElse("Pinfold could not be reached. Try again."));
    }
  }
}
