package org.pinfold.oidc.token;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.Endpoint;
import org.pinfold.oidc.session.BrowserCookies;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.http.BrowserFacing;
import org.pinfold.platform.http.NoLookAhead;
import org.pinfold.platform.http.Redirect;
import org.pinfold.platform.page.Notice;
import org.pinfold.platform.page.Pages;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** Where an application sends a browser to sign out. */
@Path(Endpoint.LOGOUT)
@BrowserFacing
@NoLookAhead
@ApplicationScoped
public class LogoutResource {
  @Inject CurrentProject current;
  @Inject LogoutRequests requests;
  @Inject BrowserCookies cookies;
  @Inject ProjectUrls urls;
  @Inject Pages pages;

  @GET
  public Response get(@Context UriInfo uri) {
    return answer(Parameters.parse(uri.getRequestUri().getRawQuery()), null);
  }

  /** A POST from another site comes without the session cookie; the GET that follows has it. */
  @POST
  public Response post(Parameters form) {
    return Redirect.to(form.appendedTo(urls.of(current.get()) + Endpoint.LOGOUT)).build();
  }

  @POST
  @Path("confirm")
  public Response confirm(Parameters form) {
    return answer(form.without("confirmation"), new Bearer(form.required("confirmation")));
  }

  private Response answer(Parameters request, @Nullable Bearer confirmation) {
    Project project = current.get();
    LogoutRequests.Result result = requests.handle(project, request, confirmation);
    if (result instanceof LogoutRequests.Ask ask) {
      return pages
          .showLeavingByForm(
              "logout",
              Map.of(
                  "action", urls.of(project) + Endpoint.LOGOUT + "/confirm",
                  "userId", ask.userId().text(),
                  "fields", request.with("confirmation", ask.confirmation().value())))
          .build();
    }
    String returnUrl = ((LogoutRequests.SignedOut) result).returnUrl();
    return cookies.addTo(
        returnUrl == null
            ? pages.message(new Notice("You are signed out", "You can close this page."))
            : Redirect.to(returnUrl));
  }
}
