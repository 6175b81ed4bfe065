package org.pinfold.oidc.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.LogoutTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.validators.LogoutTokenValidator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.ClientTokens;
import org.pinfold.oidc.UserClaims;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.outbox.Callbacks;
import org.pinfold.platform.outbox.Courier;
import org.pinfold.platform.outbox.Outbox;
import org.pinfold.project.Client;
import org.pinfold.project.Clients;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** Tells clients that a session has ended, by OIDC Back-Channel Logout. */
@ApplicationScoped
public class BackChannelLogout implements Courier {
  private static final Logger LOG = Logger.getLogger(BackChannelLogout.class.getName());
  private static final Duration TOKEN_LIFETIME = Duration.ofMinutes(2);
  private static final Duration WORTH_SENDING = Duration.ofDays(1);
  private static final Duration BROWSERS_HEAD_START = Duration.ofSeconds(3);

  /** Besides 5xx. An application server answers 404 while the application is being deployed. */
  private static final Set<Integer> PASSING_FAULTS = Set.of(404, 408, 429);

  @Inject Projects projects;
  @Inject Clients clients;
  @Inject ClientTokens tokens;
  @Inject Outbox outbox;
  @Inject Callbacks callbacks;

  /**
   * Queues one message for each client and session among the grants. The client that the browser is
   * {@code returningTo} hears last, though RP-Initiated Logout §2 has it told first: Keycloak shows
   * an error if its session is gone by the time that the browser arrives.
   */
  void announce(List<Grant> grants, @Nullable String returningTo) {
    grants.stream()
        .flatMap(grant -> message(grant).stream())
        .distinct()
        .forEach(
            message -> {
              if (message.getString("client").equals(returningTo)) {
                outbox.postLater(kind(), message, BROWSERS_HEAD_START, WORTH_SENDING);
              } else {
                outbox.post(kind(), message, WORTH_SENDING);
              }
            });
  }

  private Optional<JsonObject> message(Grant grant) {
    return clients
        .find(projects.get(grant.projectId()), grant.clientId())
        .filter(client -> client.settings().backchannelLogoutUri() != null)
        .map(
            client ->
                Fields.JSON
                    .createObjectBuilder()
                    .add("project", grant.projectId())
                    .add("client", client.id())
                    .add("sub", UserClaims.subject(client, grant.device().owner()))
                    .add("sid", grant.sessionId().toString())
                    .build());
  }

  @Override
  public String kind() {
    return "back-channel logout";
  }

  /** Signs anew for each try, so that a late one is not expired on arrival. */
  @Override
  public void deliver(Fields message) throws IOException {
    Project project = projects.get(message.text("project"));
    Client client = clients.find(project, message.text("client")).orElse(null);
    URI target = client == null ? null : client.settings().backchannelLogoutUri();
    if (client == null || target == null) {
      return;
    }
    String token =
        tokens.issue(
            project,
            client,
            LogoutTokenValidator.TYPE,
            TOKEN_LIFETIME,
            new JWTClaimsSet.Builder()
                .subject(message.text("sub"))
                .jwtID(UUID.randomUUID().toString())
                .claim("sid", message.text("sid"))
                .claim("events", Map.of(LogoutTokenClaimsSet.EVENT_TYPE, Map.of())));
    int status =
        callbacks.post(
            target,
            Map.of(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED),
            Parameters.none().with("logout_token", token).encoded().getBytes(UTF_8));
    // §2.5: it is sent again only after a fault that may pass.
    if (status >= 500 || PASSING_FAULTS.contains(status)) {
      throw new IOException("Client " + client.id() + " answered " + status);
    }
    if (status / 100 != 2) {
      LOG.warning(() -> "Client " + client.id() + " refused a logout token with " + status);
    }
  }
}
