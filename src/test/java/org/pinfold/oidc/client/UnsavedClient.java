package org.pinfold.oidc.client;

import jakarta.json.Json;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pinfold.application.backend.IssuedBy;
import org.pinfold.platform.secret.Bearer;

/** A client for tests that need no server. */
public final class UnsavedClient {
  public static final String REDIRECT_URI = "https://app.example.com/callback";

  private UnsavedClient() {}

  public static Client with(Map<String, ?> settings) {
    Map<String, Object> all =
        new HashMap<>(Map.of("name", "Shop", "redirectUris", List.of(REDIRECT_URI)));
    all.putAll(settings);
    Client client =
        new Client("shop", "test", new Bearer("secret"), IssuedBy.NOBODY, Instant.EPOCH);
    client.change(Json.createObjectBuilder(all).build());
    return client;
  }
}
