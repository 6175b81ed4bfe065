package org.pinfold.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Path;
import org.pinfold.platform.http.response.BrowserFacing;

/** The demo in a project where Pinfold verifies people by mail, which asks nothing more of it. */
@Path("demo/email")
@BrowserFacing
@ApplicationScoped
public class EmailVerificationDemo extends DemoApplication {
  @Override
  DemoSite site() {
    return DemoSite.EMAIL;
  }
}
