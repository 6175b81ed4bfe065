package org.pinfold.handoff.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jwt.JWTClaimsSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.pinfold.handoff.Handoff;
import org.pinfold.keys.KeyPurpose;
import org.pinfold.keys.SigningKeys;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.outbox.OutboxHandler;
import org.pinfold.platform.outbox.WebhookClient;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;
import org.pinfold.project.Projects;

/** Hands a push, as a signed JWT, to the operator who delivers it to their own native app. */
@ApplicationScoped
public class PushWebhookHandler implements OutboxHandler {
  static final String KIND = "push webhook";

  private static final JOSEObjectType TYPE = new JOSEObjectType("push+jwt");

  @Inject Projects projects;
  @Inject ProjectUrls urls;
  @Inject SigningKeys keys;
  @Inject PushAddresses addresses;
  @Inject WebhookClient webhooks;
  @Inject Clock clock;

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void deliver(Fields message) throws IOException {
    Push push = Push.read(message);
    Project project = projects.get(push.projectId());
    URI webhook = project.phone().pushWebhookUrl();
    if (webhook == null) {
      return;
    }
    int status =
        webhooks.post(
            webhook,
            Map.of(HttpHeaders.CONTENT_TYPE, "application/jwt"),
            sign(project, webhook, push).getBytes(UTF_8));
    // Not on 404 too, or a mistyped webhook URL would wipe out every token.
    if (status == 410) {
      addresses.drop(push.deviceId(), push.address());
    } else if (status / 100 != 2) {
      throw new IOException("The webhook of project " + project.id() + " answered " + status);
    }
  }

  private String sign(Project project, URI webhook, Push push) {
    Instant now = clock.instant();
    Map<String, String> payload = new LinkedHashMap<>();
    push.payload().keySet().forEach(name -> payload.put(name, push.payload().getString(name)));
    JWTClaimsSet claims =
        new JWTClaimsSet.Builder()
            .issuer(urls.of(project))
            .audience(webhook.toString())
            .issueTime(Date.from(now))
            .expirationTime(Date.from(now.plus(Handoff.SHORT_ROUND)))
            .jwtID(UUID.randomUUID().toString())
            .claim("pushToken", push.address())
            .claim("payload", payload)
            .build();
    return keys.sign(project, KeyPurpose.PUSH_WEBHOOK, TYPE, claims).serialize();
  }
}
