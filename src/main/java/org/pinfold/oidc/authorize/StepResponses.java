package org.pinfold.oidc.authorize;

import com.nimbusds.oauth2.sdk.ResponseMode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.http.Redirect;
import org.pinfold.platform.page.Notice;
import org.pinfold.platform.page.Pages;
import org.pinfold.project.Client;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** Turns a {@link Step} into a redirect or a page. */
@ApplicationScoped
public class StepResponses {
  @Inject Pages pages;
  @Inject SignInPage signInPage;

  @Inject ProjectUrls urls;

  Response of(Step step) {
    return build(step).build();
  }

  private Response.ResponseBuilder build(Step step) {
    if (step instanceof Step.Respond respond) {
      return respond(respond.request(), respond.response());
    } else if (step instanceof Step.Visit visit) {
      return Redirect.to(visit.url());
    } else if (step instanceof Step.AskPin ask) {
      return signInPage.show(ask);
    } else if (step instanceof Step.AskConsent ask) {
      AuthorizationRequest request = ask.waiting().request();
      return pages.showLeavingByForm(
          "consent",
          Map.of(
              "application",
              request.client().name(),
              "userId",
              ask.userId().text(),
              "permissions",
              request.wish().needingConsent(),
              "flowUrl",
              ask.waiting().url()));
    } else if (step instanceof Step.Finished finished) {
      return backTo(
          finished.request(),
          "This sign-in is finished",
          "There is nothing more to do on this page.");
    } else if (step instanceof Step.Foreign foreign) {
      return backTo(
              foreign.request(),
              "This sign-in began in another browser",
              "Or this browser does not keep cookies, which signing in needs. Start again from the application.")
          .status(Response.Status.FORBIDDEN);
    }
    Step.Expired expired = (Step.Expired) step;
    return backTo(
            expired.project(),
            expired.client(),
            "This sign-in has expired",
            "Go back to the application and sign in again.")
        .status(Response.Status.GONE);
  }

  private Response.ResponseBuilder respond(AuthorizationRequest request, Parameters result) {
    // RFC 9207 §2: iss comes with errors too.
    Parameters response =
        result.with("state", request.state().orElse(null)).with("iss", urls.of(request.project()));
    ResponseMode mode = request.responseMode();
    if (mode.equals(ResponseMode.FORM_POST)) {
      return pages.showLeavingByForm(
          "formPost",
          Map.of(
              "application",
              request.client().name(),
              "action",
              request.redirectUri(),
              "fields",
              response));
    }
    return Redirect.to(
        mode.equals(ResponseMode.QUERY)
            ? response.appendedTo(request.redirectUri())
            : request.redirectUri() + "#" + response.encoded());
  }

  /**
   * Links to the application, or failing that to the account page, so that no page is a dead end.
   */
  private Response.ResponseBuilder backTo(
      Project project, Optional<Client> client, String heading, String text) {
    String issuer = urls.of(project);
    return pages.message(
        client
            .flatMap(
                known ->
                    known
                        .homeUrl(issuer)
                        .map(home -> new Notice(heading, text, home, "Go to " + known.name())))
            .orElseGet(() -> new Notice(heading, text, issuer + "/account", "Go to your account")));
  }

  private Response.ResponseBuilder backTo(
      AuthorizationRequest request, String heading, String text) {
    return backTo(request.project(), Optional.of(request.client()), heading, text);
  }
}
