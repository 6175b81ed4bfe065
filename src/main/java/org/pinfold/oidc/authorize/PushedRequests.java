package org.pinfold.oidc.authorize;

import com.nimbusds.oauth2.sdk.PushedAuthorizationSuccessResponse;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.pinfold.oidc.IdTokenHints;
import org.pinfold.oidc.OAuthError;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Rows;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Client;
import org.pinfold.project.Clients;
import org.pinfold.project.Project;

/** Pushed authorization requests, RFC 9126. */
@Stateless
public class PushedRequests {
  private static final String PREFIX = "urn:ietf:params:oauth:request_uri:";
  private static final Duration LIFETIME = Duration.ofSeconds(90);

  // §4: a request URI works once, so it is read and deleted in one statement.
  private static final String TAKE =
      "delete from pushed_request where uri_hash = :hash and client_id = :client and expires_at > :now returning sealed_parameters";

  @PersistenceContext EntityManager em;
  @Inject Clients clients;
  @Inject IdTokenHints hints;
  @Inject Vault vault;
  @Inject Clock clock;

  public PushedAuthorizationSuccessResponse push(Project project, Client client, Parameters form) {
    // §2.1
    if (form.has("request_uri")) {
      throw OAuthError.invalidRequest("A pushed request cannot hold a request_uri.");
    }
    AuthorizationRequest request =
        new AuthorizationRequest(
            project,
            client,
            hints
                .shortened(project, form)
                .without("client_secret", "client_assertion", "client_assertion_type")
                .with("client_id", client.id()));
    RequestChecks.check(request);
    Demands.of(request, hints);
    Bearer uri = new Bearer(PREFIX + Bearer.random().value());
    em.createNativeQuery(
            "insert into pushed_request values (:hash, :client, :parameters, :expires)")
        .setParameter("hash", uri.hash())
        .setParameter("client", client.id())
        .setParameter("parameters", vault.sealText(request.parameters().encoded(), place(uri)))
        .setParameter("expires", clock.instant().plus(LIFETIME))
        .executeUpdate();
    return new PushedAuthorizationSuccessResponse(URI.create(uri.value()), LIFETIME.toSeconds());
  }

  /**
   * The pushed request that the parameters refer to, if they do. Their other values are ignored.
   */
  public Optional<AuthorizationRequest> take(Project project, Parameters parameters) {
    return parameters
        .optional("request_uri")
        .filter(uri -> uri.startsWith(PREFIX))
        .map(Bearer::new)
        .map(
            uri -> {
              Client client = AuthorizationRequest.clientOf(project, parameters, clients);
              byte[] sealed =
                  Rows.first(
                          byte[].class,
                          em.createNativeQuery(TAKE)
                              .setParameter("hash", uri.hash())
                              .setParameter("client", client.id())
                              .setParameter("now", clock.instant()))
                      .orElseThrow(
                          () ->
                              Refusal.ofField(
                                  "request_uri",
                                  "is unknown, used or expired. Go back to the application and sign in again"));
              return new AuthorizationRequest(
                  project, client, Parameters.parse(vault.openText(sealed, place(uri))));
            });
  }

  private static String place(Bearer uri) {
    return "pushed_request/" + HexFormat.of().formatHex(uri.hash());
  }
}
