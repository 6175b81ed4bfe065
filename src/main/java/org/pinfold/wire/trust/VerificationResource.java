package org.pinfold.wire.trust;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonString;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.activation.Applicant;
import org.pinfold.activation.Verification;
import org.pinfold.activation.Verifications;
import org.pinfold.activation.custom.CustomVerification;
import org.pinfold.activation.email.EmailVerification;
import org.pinfold.activation.quickcode.QuickCodes;
import org.pinfold.application.backend.BackEnd;
import org.pinfold.authentication.DeviceTokens;
import org.pinfold.authentication.Purpose;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.HandoffExtensions;
import org.pinfold.oidc.client.ClientSettings;
import org.pinfold.oidc.client.Clients;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;
import org.pinfold.project.settings.EnrolmentSettings;
import org.pinfold.wire.CurrentBackEnd;

/** Asks for verification codes of every kind, and exchanges them for activation tokens. */
@Path("verification")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class VerificationResource {
  public record Link(String verificationURL) {}

  public record MailSent(long backoff, String method) {}

  public record Confirmation(String projectId, String actToken, @Nullable String accessId) {}

  @Inject CurrentProject current;
  @Inject CurrentBackEnd currentBackEnd;
  @Inject Verifications verifications;
  @Inject EmailVerification mail;
  @Inject DeviceTokens deviceTokens;
  @Inject CustomVerification custom;
  @Inject QuickCodes quickCodes;
  @Inject HandoffExtensions handoffs;
  @Inject Clients clients;
  @Inject ProjectUrls urls;
  @Inject Clock clock;

  @POST
  public Link link(Fields body) {
    BackEnd backEnd = currentBackEnd.require();
    Project project = current.get();
    if (!body.optionalText("delivery").orElse("no").equals("no")) {
      throw Refusal.ofField("delivery", "must be \"no\": the application delivers the link itself");
    }
    Duration lifetime =
        body.optionalTime("expiration")
            .map(end -> Duration.between(clock.instant(), end))
            .orElse(project.enrolment().verificationLifetime());
    if (lifetime.isNegative() || lifetime.compareTo(EnrolmentSettings.LONGEST_VERIFICATION) > 0) {
      throw Refusal.ofField("expiration", "must be within the next 30 days");
    }
    return new Link(
        custom.link(
            project,
            backEnd,
            Applicant.read(project, body),
            pendingSignIn(project, body, lifetime),
            lifetime));
  }

  @POST
  @Path("email")
  public MailSent email(Fields body) {
    Project project = current.get();
    EmailVerification.Sent sent =
        mail.send(
            project,
            Applicant.read(project, body).withoutProfile(),
            pendingSignIn(project, body, project.enrolment().verificationLifetime()));
    return new MailSent(sent.backoff().getEpochSecond(), Fields.jsonName(sent.proof()));
  }

  @POST
  @Path("confirmation")
  public Confirmation confirm(Fields body) {
    Project project = current.get();
    Verifications.Result result =
        verifications.confirm(
            project, UserId.parse(project, body.text("userId")), body.text("code"));
    if (result instanceof Verifications.Rejected rejected) {
      throw rejected.refusal();
    }
    Verifications.Confirmed confirmed = (Verifications.Confirmed) result;
    Bearer accessId = confirmed.pendingSignIn().accessId();
    return new Confirmation(
        project.id(),
        confirmed.activationToken().value(),
        accessId == null ? null : accessId.value());
  }

  @POST
  @Path("quickcode")
  public QuickCodes.QuickCode quickCode(Fields body) {
    return quickCodes.issue(
        current.get(),
        deviceTokens.holder(current.get(), new Bearer(body.text("jwt")), Purpose.QUICK_CODE));
  }

  /**
   * The waiting sign-in that the request names, or else the authorization request that it
   * describes.
   */
  private Verification.PendingSignIn pendingSignIn(Project project, Fields body, Duration away) {
    Optional<Bearer> accessId = body.optionalText("accessId").map(Bearer::new);
    Optional<String> resumeUrl =
        accessId
            .flatMap(id -> handoffs.holdForVerification(project, id, away))
            .or(() -> authorizationUrl(project, body))
            .or(() -> authenticatorUrl(project, body));
    // MIRACL's SDKs send stale access IDs, so only a caller who asks is told that its own is.
    if (resumeUrl.isEmpty() && body.flag("mustResume", false)) {
      throw Handoff.notOpen();
    }
    return new Verification.PendingSignIn(accessId.orElse(null), resumeUrl.orElse(null));
  }

  /** The activation is appended as a query, which here lands in the fragment and so in no log. */
  private Optional<String> authenticatorUrl(Project project, Fields body) {
    return body.flag("authenticator", false)
        ? Optional.of(urls.of(project) + "/app#?")
        : Optional.empty();
  }

  /**
   * Refuses now what would otherwise fail once the link is spent. A public client's request would
   * lack PKCE.
   */
  private boolean takesPlainCode(Project project, String clientId, String redirectUri) {
    ClientSettings client =
        clients
            .find(project, clientId)
            .orElseThrow(() -> Refusal.ofField("clientId", "names no client of this project"))
            .settings();
    if (!client.redirectUris().allow(redirectUri)) {
      throw Refusal.ofField("redirectURI", "is not among that client's redirectUris");
    }
    return !client.isPublic();
  }

  /** MIRACL's API asks for {@code clientId} always, so only a {@code redirectURI} describes one. */
  private Optional<String> authorizationUrl(Project project, Fields body) {
    if (body.optionalText("redirectURI").isEmpty()) {
      return Optional.empty();
    }
    List<String> scope =
        body.json().get("scope") instanceof JsonString words
            ? List.of(words.getString())
            : body.texts("scope", List.of());
    return body.optionalText("clientId")
        .filter(clientId -> takesPlainCode(project, clientId, body.text("redirectURI")))
        .map(
            clientId ->
                Parameters.none()
                    .with("response_type", "code")
                    .with("client_id", clientId)
                    .with("redirect_uri", body.text("redirectURI"))
                    .with("scope", scope.isEmpty() ? "openid" : String.join(" ", scope))
                    .with("state", body.optionalText("state").orElse(null))
                    .with("nonce", body.optionalText("nonce").orElse(null))
                    .appendedTo(urls.of(project) + "/authorize"));
  }
}
