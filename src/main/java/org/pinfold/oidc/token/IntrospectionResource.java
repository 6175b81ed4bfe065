package org.pinfold.oidc.token;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.ClientAuthenticator;
import org.pinfold.oidc.Endpoint;
import org.pinfold.oidc.OAuthEndpoint;
import org.pinfold.oidc.client.Client;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;

/** Token introspection, RFC 7662. */
@Path(Endpoint.INTROSPECT)
@OAuthEndpoint
@ApplicationScoped
public class IntrospectionResource {
  @Inject CurrentProject current;
  @Inject ClientAuthenticator authenticator;
  @Inject IssuedTokens tokens;

  @POST
  @Produces(APPLICATION_JSON)
  public String introspect(
      @HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, Parameters form) {
    Client client = authenticator.authenticate(current.get(), authorization, form);
    // RFC 7662 §2.1: a client ID alone would let anyone scan for tokens.
    if (client.settings().isPublic()) {
      throw ClientAuthenticator.invalid("A public client may not introspect tokens.");
    }
    return tokens
        .introspect(current.get(), client, new Bearer(form.required("token")))
        .toJSONObject()
        .toJSONString();
  }
}
