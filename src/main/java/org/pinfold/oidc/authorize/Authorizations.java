package org.pinfold.oidc.authorize;

import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.openid.connect.sdk.OIDCError;
import com.nimbusds.openid.connect.sdk.Prompt;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pinfold.activation.Activations;
import org.pinfold.directory.User;
import org.pinfold.handoff.Handoffs;
import org.pinfold.oidc.IdTokenHints;
import org.pinfold.oidc.OAuthError;
import org.pinfold.oidc.session.SignedIn;
import org.pinfold.oidc.session.SsoSessions;
import org.pinfold.oidc.token.Grants;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Clients;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** Leads an authorization request through single sign-on, the PIN and consent to its response. */
@Stateless
public class Authorizations {
  @Inject Clients clients;
  @Inject PushedRequests pushed;
  @Inject SignInFlows flows;
  @Inject SsoSessions sessions;
  @Inject Handoffs handoffs;
  @Inject Activations activations;
  @Inject Consents consents;
  @Inject Grants grants;
  @Inject IdTokenHints hints;
  @Inject ProjectUrls urls;
  @Inject Vault vault;
  @Inject Clock clock;

  /** Takes a request at the authorization endpoint. */
  public Step begin(Project project, Parameters given, boolean posted) {
    Parameters parameters =
        given.has(IdTokenHints.PARAMETER) ? hints.shortened(project, given) : given;
    Optional<AuthorizationRequest> pushedRequest = pushed.take(project, parameters);
    AuthorizationRequest request =
        pushedRequest.orElseGet(() -> AuthorizationRequest.read(project, parameters, clients));
    try {
      RequestChecks.check(request);
      Demands demands = Demands.of(request, hints);
      // These move to the flow's own URL first. A POST from another site brings no session cookie,
      // a pushed request cannot be reloaded, and an activation token must leave the address bar.
      if (posted || pushedRequest.isPresent() || request.bringsActivation()) {
        return new Step.Visit(
            flows
                .open(
                    request,
                    pushedRequest.isPresent() ? SignInFlow.Origin.PUSHED : SignInFlow.Origin.DIRECT)
                .url());
      }
      return proceed(
          demands, earlierSession(demands), () -> flows.open(request, SignInFlow.Origin.DIRECT));
    } catch (OAuthError error) {
      return Step.Respond.with(request, error);
    }
  }

  /** Takes a flow as far as it can go now. It may be called any number of times. */
  public Step resume(Project project, UUID flowId) {
    flows.dropOldestCookies(flowId);
    return inFlow(
        project,
        flowId,
        waiting -> {
          Demands demands = Demands.of(waiting.request(), hints);
          Optional<UUID> consenting = waiting.flow().sessionId();
          Optional<SignedIn> signedIn =
              consenting.isPresent()
                  ? sessions.find(consenting.get())
                  : sessions.open(project, waiting.handoff()).or(() -> earlierSession(demands));
          return proceed(demands, signedIn, () -> waiting);
        });
  }

  public Step consent(Project project, UUID flowId) {
    return inFlow(
        project,
        flowId,
        waiting ->
            waiting
                .flow()
                .sessionId()
                .flatMap(sessions::find)
                .map(
                    signedIn -> {
                      consents.remember(
                          signedIn.user(),
                          waiting.request().client(),
                          waiting.request().wish().needingConsent());
                      return grant(waiting.request(), signedIn);
                    })
                .orElseGet(() -> new Step.Visit(waiting.url())));
  }

  public Step cancel(Project project, UUID flowId) {
    return inFlow(
        project,
        flowId,
        waiting ->
            Step.Respond.with(
                waiting.request(),
                new OAuthError(OAuth2Error.ACCESS_DENIED, "The person cancelled the sign-in.")));
  }

  /**
   * Takes up a flow after verification by a link. Another browser gets a flow of its own: if it
   * completed the first one, whoever typed a victim's address there would be signed in.
   */
  public Step enrol(Project project, UUID flowId, String activationToken, String userId) {
    return flows
        .lock(project, flowId)
        .<Step>map(
            waiting -> {
              Parameters parameters =
                  waiting
                      .request()
                      .parameters()
                      .with(AuthorizationRequest.ACTIVATION_TOKEN, activationToken)
                      .with(AuthorizationRequest.ACTIVATION_USER, userId);
              if (!flows.isOpenHere(waiting)) {
                return new Step.Visit(
                    flows
                        .open(
                            AuthorizationRequest.read(project, parameters, clients),
                            SignInFlow.Origin.CARRIED_OVER)
                        .url());
              }
              waiting.flow().restartWith(parameters, vault);
              handoffs.renew(waiting.handoff());
              return new Step.Visit(waiting.url());
            })
        .orElseGet(() -> new Step.Expired(project, flows.lastClient(project, flowId)));
  }

  private Step inFlow(Project project, UUID flowId, Function<Waiting, Step> action) {
    Waiting waiting = flows.lock(project, flowId).orElse(null);
    if (waiting == null) {
      return new Step.Expired(project, flows.lastClient(project, flowId));
    }
    if (!flows.isOpenHere(waiting)) {
      return waiting.flow().isFinished()
          ? new Step.Finished(waiting.request())
          : new Step.Foreign(waiting.request());
    }
    Step step;
    try {
      // The client's settings may have changed since the flow began.
      RequestChecks.check(waiting.request());
      step = action.apply(waiting);
    } catch (OAuthError error) {
      step = Step.Respond.with(waiting.request(), error);
    }
    if (!(step instanceof Step.Respond)) {
      return step;
    }
    flows.finish(waiting);
    // The application has no state for a response in this browser, so let it start afresh if it
    // can.
    Optional<String> loginUrl = waiting.request().client().loginUrl(urls.of(project));
    boolean signedIn = !((Step.Respond) step).response().has("error");
    return signedIn
            && waiting.flow().origin() == SignInFlow.Origin.CARRIED_OVER
            && loginUrl.isPresent()
        ? new Step.Visit(loginUrl.get())
        : step;
  }

  private Optional<SignedIn> earlierSession(Demands demands) {
    return sessions
        .current(demands.request().project())
        .filter(earlier -> demands.areMetBy(earlier, clock.instant()));
  }

  /** A flow is asked for only when a page must be shown. */
  private Step proceed(Demands demands, Optional<SignedIn> signedIn, Supplier<Waiting> flow) {
    AuthorizationRequest request = demands.request();
    if (signedIn.isEmpty()) {
      refuseIfSilent(request, OIDCError.LOGIN_REQUIRED, "The person must sign in.");
      return askPin(flow.get());
    }
    User user = signedIn.get().user();
    if (!demands.allow(user)) {
      throw new OAuthError(
          OIDCError.LOGIN_REQUIRED, "Another user signed in than the one that was asked for.");
    }
    if (!needsConsent(request, user)) {
      return grant(request, signedIn.get());
    }
    refuseIfSilent(request, OIDCError.CONSENT_REQUIRED, "The person must consent.");
    Waiting waiting = flow.get();
    if (waiting.flow().sessionId().isEmpty()) {
      flows.changeSecret(request.project(), waiting.flow().id());
    }
    waiting.flow().awaitConsentOf(signedIn.get());
    return new Step.AskConsent(waiting, user.userId());
  }

  private boolean needsConsent(AuthorizationRequest request, User user) {
    return request.prompt().contains(Prompt.Type.CONSENT)
        || (request.client().settings().requireConsent()
            && !consents.cover(user, request.client(), request.wish().needingConsent()));
  }

  private Step askPin(Waiting waiting) {
    AuthorizationRequest request = waiting.request();
    if (waiting.flow().sessionId().isPresent()) {
      waiting.flow().restartWith(request.parameters(), vault);
    }
    boolean enrols =
        request.bringsActivation()
            && request
                .userNamedBy(AuthorizationRequest.ACTIVATION_USER)
                .filter(
                    userId ->
                        activations.isOpen(
                            request.project(),
                            userId,
                            new Bearer(
                                request
                                    .parameters()
                                    .required(AuthorizationRequest.ACTIVATION_TOKEN))))
                .isPresent();
    return new Step.AskPin(waiting, handoffs.currentAccessId(waiting.handoff()), enrols);
  }

  private Step grant(AuthorizationRequest request, SignedIn signedIn) {
    return new Step.Respond(
        request,
        grants.grant(
            request.project(),
            request.client(),
            signedIn,
            request.responseType(),
            request.wishOf(signedIn)));
  }

  private static void refuseIfSilent(
      AuthorizationRequest request, ErrorObject error, String description) {
    if (request.prompt().contains(Prompt.Type.NONE)) {
      throw new OAuthError(error, description);
    }
  }
}
