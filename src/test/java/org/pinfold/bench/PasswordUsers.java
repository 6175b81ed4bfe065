package org.pinfold.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.UUID;
import java.util.stream.IntStream;
import org.pinfold.fixture.TestClient;
import org.pinfold.harness.Keycloak;

/**
 * Keycloak's users, in a realm with its default settings. They are few, since each costs a hash.
 */
final class PasswordUsers implements UserPool {
  private static final int SIZE = 128;
  private static final String USER =
      """
      {"username": "user-%1$d", "email": "user-%1$d@example.com", "emailVerified": true,
       "firstName": "User", "lastName": "%1$d", "enabled": true,
       "credentials": [{"type": "password", "value": "%2$s"}]}""";

  private final String password = UUID.randomUUID().toString();
  private final Application backEnd;

  PasswordUsers(Keycloak keycloak) throws Exception {
    String secret = UUID.randomUUID().toString();
    Files.writeString(
        keycloak.directory().resolve("realm.json"),
        """
        {"realm": "bench", "enabled": true, "users": [%s],
         "clients": [{"clientId": "bench", "secret": "%s", "redirectUris": ["%s"]}]}"""
            .formatted(
                IntStream.range(0, SIZE)
                    .mapToObj(n -> USER.formatted(n, password))
                    .collect(joining(",")),
                secret,
                TestClient.REDIRECT_URI));
    keycloak.administer("kcadm.sh create realms -f realm.json");
    backEnd = new Application(keycloak.url() + "/realms/bench", "bench", secret);
  }

  @Override
  public URI server() {
    return backEnd.issuer;
  }

  @Override
  public int size() {
    return SIZE;
  }

  @Override
  public void signIn(Browser browser, int person) throws IOException {
    backEnd.signIn(
        browser,
        "user-" + person + "@example.com",
        page ->
            browser.post(
                page.after(" action=\"").replace("&amp;", "&"),
                Browser.FORM + browser.cookies(),
                "username=user-" + person + "&password=" + password));
  }
}
