package org.pinfold.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.pinfold.platform.http.response.BrowserFacing;
import org.pinfold.platform.input.WebAddress;
import org.pinfold.platform.mail.Mailer;
import org.pinfold.platform.page.Pages;

/** Shows the mail that a trial server would have sent. */
@Path("demo/mailbox")
@BrowserFacing
@ApplicationScoped
public class MailboxResource {
  @Inject Mailer mailer;
  @Inject Pages pages;

  @GET
  public Response mailbox(@Context HttpServletRequest request) {
    // A page elsewhere that points its own host name at this machine must not read the mail.
    if (!mailer.usesLocalMailbox() || !WebAddress.isLoopback(request.getServerName())) {
      throw new NotFoundException();
    }
    return pages.show("demo/mailbox", Map.of("mails", mailer.localMailbox())).build();
  }
}
