package org.pinfold.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URLDecoder;
import java.time.Clock;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.client.Client;
import org.pinfold.oidc.client.Clients;
import org.pinfold.platform.http.request.AuthorizationHeader;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Finds out which client is calling a back-channel endpoint. */
@ApplicationScoped
public class ClientAuthenticator {
  @Inject Caller caller;
  @Inject Clients clients;
  @Inject Clock clock;
  @Inject ClientAssertions assertions;

  public Client authenticate(Project project, @Nullable String authorization, Parameters form) {
    OAuthError.refuseRepeated(form);
    // RFC 6749 §2.3: one method a request.
    if (Stream.of(authorization != null, form.has("client_secret"), form.has("client_assertion"))
            .filter(used -> used)
            .count()
        > 1) {
      // RFC 6749 §5.2, and RFC 7521 §4.2.1 if one of them is an assertion.
      throw new OAuthError(
          form.has("client_assertion") ? OAuth2Error.INVALID_CLIENT : OAuth2Error.INVALID_REQUEST,
          "Use one way of client authentication, not several.");
    }
    Client client =
        identify(project, authorization, form)
            .orElseThrow(
                () -> invalid("The client is unknown, or its credentials are wrong or missing."));
    if (form.optional("client_id").filter(id -> !id.equals(client.id())).isPresent()) {
      throw invalid("client_id names another client than the credentials do.");
    }
    if (!client.settings().isPublic()) {
      caller.authenticate();
    }
    return client;
  }

  private Optional<Client> identify(
      Project project, @Nullable String authorization, Parameters form) {
    if (authorization != null) {
      return AuthorizationHeader.basic(authorization)
          .flatMap(
              basic ->
                  withSecret(
                      project, formDecoded(basic.name()), formDecoded(basic.secret().value())));
    }
    if (form.has("client_assertion")) {
      return Optional.of(assertions.verify(project, form));
    }
    if (form.has("client_secret")) {
      return form.optional("client_id")
          .flatMap(id -> withSecret(project, id, form.required("client_secret")));
    }
    return form.optional("client_id")
        .flatMap(id -> clients.find(project, id))
        .filter(client -> client.settings().isPublic());
  }

  private Optional<Client> withSecret(Project project, String id, String secret) {
    return clients
        .find(project, id)
        .filter(client -> client.hasSecret(new Bearer(secret), clock.instant()));
  }

  /** RFC 6749 §2.3.1: both parts are form-encoded before they are joined. */
  private static String formDecoded(String part) {
    try {
      return URLDecoder.decode(part, UTF_8);
    } catch (IllegalArgumentException e) {
      throw invalid("The Basic credentials are not form-encoded.");
    }
  }

  public static OAuthError invalid(String description) {
    return new OAuthError(OAuth2Error.INVALID_CLIENT, description);
  }
}
