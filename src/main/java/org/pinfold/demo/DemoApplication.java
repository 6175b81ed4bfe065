package org.pinfold.demo;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.pinfold.client.RelyingParty;
import org.pinfold.client.RelyingPartyException;
import org.pinfold.client.UnknownSignIn;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.response.BrowserFacing;
import org.pinfold.platform.http.response.Redirect;
import org.pinfold.platform.input.Parameters;

/** The example to copy: everything that an application does to sign people in and out. */
@BrowserFacing
public abstract class DemoApplication {
  @Inject DemoSetup setup;
  @Inject Visitors visitors;
  @Inject DemoPages pages;
  @Inject ServerSettings settings;

  abstract DemoSite site();

  @GET
  public Response home() {
    RelyingParty pinfold = pinfold();
    Optional<String> userId =
        pinfold.isAuthorized(store()) ? pinfold.userId(store()) : Optional.empty();
    return userId.isPresent()
        ? pages.signedIn(site(), userId.get(), pinfold.email(store()))
        : pages.signedOut(site(), pinfold.authorizationUrl(store()));
  }

  /** The redirect URI. Without an answer that this browser waits for, it starts a sign-in. */
  @GET
  @Path("login")
  public Response login(@Context UriInfo uri) {
    RelyingParty pinfold = pinfold();
    try {
      if (pinfold.validateAuthorization(store(), uri.getRequestUri().getRawQuery()).isPresent()) {
        visitors.signedIn(site(), pinfold.sessionId(store()).orElseThrow());
      }
      return goHome();
    } catch (UnknownSignIn e) {
      return Redirect.to(pinfold.authorizationUrl(store()).toString()).build();
    } catch (RelyingPartyException e) {
      return pages.failure(site(), e);
    }
  }

  @GET
  @Path("refresh")
  public Response refresh() {
    pinfold().clearUserInfo(store());
    return goHome();
  }

  @GET
  @Path("logout")
  public Response logout() {
    return Redirect.to(pinfold().logout(store(), URI.create(site().url(settings))).toString())
        .build();
  }

  /** Pinfold calls this when a session ends elsewhere, such as by a revocation. */
  @POST
  @Path("back-channel")
  public Response backChannelLogout(Parameters form) {
    try {
      visitors.signOut(pinfold().validateLogoutToken(form.required("logout_token")));
      return Response.ok().build();
    } catch (RelyingPartyException e) {
      return Response.status(Response.Status.BAD_REQUEST).build();
    }
  }

  /** The signed-in page asks this, to notice a back-channel logout without a reload. */
  @GET
  @Path("status")
  @Produces(APPLICATION_JSON)
  public Map<String, Boolean> status() {
    return Map.of("signedIn", pinfold().isAuthorized(store()));
  }

  @GET
  @Path("ended")
  public Response ended() {
    return pinfold().isAuthorized(store()) ? goHome() : pages.ended(site());
  }

  RelyingParty pinfold() {
    return setup.relyingParty(site());
  }

  Map<String, String> store() {
    return visitors.store(site());
  }

  private Response goHome() {
    return Redirect.to(site().url(settings)).build();
  }
}
