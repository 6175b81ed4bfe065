package org.pinfold.oidc.authorize;

import com.nimbusds.openid.connect.sdk.Prompt;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import org.pinfold.directory.UserId;
import org.pinfold.oidc.Endpoint;
import org.pinfold.platform.Fields;
import org.pinfold.platform.page.Pages;
import org.pinfold.project.PadData;
import org.pinfold.project.ProjectUrls;

/** The page with the PIN pad, and what its script needs to know of the request. */
@RequestScoped
public class SignInPage {
  @Inject Pages pages;
  @Inject PadData pad;
  @Inject ProjectUrls urls;

  Response.ResponseBuilder show(Step.AskPin ask) {
    Waiting waiting = ask.waiting();
    AuthorizationRequest request = waiting.request();
    JsonObjectBuilder data =
        pad.of(request.project())
            .add("appName", request.client().name())
            .add(
                "phoneAllowed",
                request.project().phone().crossDevice()
                    && request.client().settings().crossDevice())
            .add("flowUrl", waiting.url())
            .add("selectAccount", request.prompt().contains(Prompt.Type.SELECT_ACCOUNT))
            .add("activationExpired", request.bringsActivation() && !ask.enrols());
    restartUrl(waiting).ifPresent(url -> data.add("restartUrl", url));
    Optional<UserId> enrolling = request.userNamedBy(AuthorizationRequest.ACTIVATION_USER);
    enrolling
        .or(() -> request.userNamedBy("login_hint"))
        .ifPresent(userId -> data.add("loginHint", userId.text()));
    if (ask.enrols()) {
      data.add(
          "activation",
          Fields.JSON
              .createObjectBuilder()
              .add("userId", enrolling.orElseThrow().text())
              .add("token", request.parameters().required(AuthorizationRequest.ACTIVATION_TOKEN)));
    }
    return pages.show(
        "signIn",
        Map.of(
            "accessId",
            ask.accessId().value(),
            "continueUrl",
            waiting.url() + "/continue",
            "data",
            data.build().toString()));
  }

  /**
   * A pushed request was meant to stay out of the browser, so only its application can repeat it.
   */
  private Optional<String> restartUrl(Waiting waiting) {
    AuthorizationRequest request = waiting.request();
    String issuer = urls.of(request.project());
    return waiting.flow().origin() == SignInFlow.Origin.DIRECT
        ? Optional.of(
            request
                .parameters()
                .without(AuthorizationRequest.ACTIVATION_TOKEN)
                .appendedTo(issuer + Endpoint.AUTHORIZE))
        : request.client().homeUrl(issuer);
  }
}
