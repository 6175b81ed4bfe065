package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class SigningKeysIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);
  private final TestDevice device = project.enrol();

  @Test
  void aWithdrawnKeysJwtEarnsNothingAndANewKeySigns() throws ParseException {
    String jwt = device.jwt("account");
    renew(jwt).ok();

    api.delete("/keys/" + keyId(jwt)).expect(204);

    renew(jwt).refused(401, "UNAUTHORIZED");
    assertThat(published("/.well-known/jwks")).doesNotContain(keyId(jwt));
    renew(device.jwt("account")).ok();
    api.delete("/keys/" + keyId(jwt)).refused(404, "NOT_FOUND");
    assertThat(api.column("/audit?kind=change", "detail"))
        .contains("Withdrew the signing key " + keyId(jwt));
  }

  @Test
  void withdrawingTheKeyInUseDoesNotBringItsPredecessorBack() throws ParseException {
    String first = keyId(device.jwt("jwt"));
    rotate();
    String second = keyId(device.jwt("jwt"));

    api.delete("/keys/" + second).expect(204);

    assertThat(keyId(device.jwt("jwt"))).isNotIn(first, second);
  }

  @Test
  void anotherProjectsKeyIsOutOfReach() throws ParseException {
    Api.of(TestProject.custom(server())).delete("/keys/" + keyId(device.jwt("jwt"))).expect(404);
  }

  @Test
  void aRetiredKeyIsTrustedOnlyWhileItsTokensCanLive() throws ParseException {
    String jwt = device.jwt("account");
    TestBrowser browser = new TestBrowser();
    String idToken =
        project
            .client
            .tokens(browser.signIn(project.client.authorizationUrl(), device))
            .text("id_token");
    api.send("POST", "/keys/rotation", Map.of("delaySeconds", 86_400)).ok();
    rotate();
    renew(jwt).ok();
    assertThat(published("/oidc/certs")).contains(keyId(idToken));

    project.age("signing_key", "retired_at", Duration.ofMinutes(16));

    renew(jwt).refused(401, "UNAUTHORIZED");
    assertThat(published("/.well-known/jwks")).doesNotContain(keyId(jwt));
    assertThat(published("/oidc/certs")).doesNotContain(keyId(idToken));
    assertThat(browser.get(project.url + "/oidc/logout?id_token_hint=" + idToken).ok().body())
        .contains("You are signed out");
  }

  @Test
  void aKeyStaysPublishedForTheJwtAccessTokensThatItSigned() throws ParseException {
    TestClient client =
        project.newClient(Map.of("accessTokenFormat", "jwt", "accessTokenSeconds", 7200));
    String kid = keyId(client.signIn(device).text("access_token"));
    rotate();

    project.age("signing_key", "retired_at", Duration.ofHours(2));
    assertThat(published("/oidc/certs")).contains(kid);

    project.age("signing_key", "retired_at", Duration.ofMinutes(16));
    assertThat(published("/oidc/certs")).doesNotContain(kid);
  }

  @Test
  void aChangedLifetimeNeitherDropsALiveTokensKeyNorBringsAnExpiredOneBack() throws ParseException {
    TestClient client =
        project.newClient(Map.of("accessTokenFormat", "jwt", "accessTokenSeconds", 7200));
    String kid = keyId(client.signIn(device).text("access_token"));
    api.send("PATCH", "/clients/" + client.id(), Map.of("accessTokenSeconds", 60)).ok();
    rotate();

    project.age("signing_key", "retired_at", Duration.ofHours(2));
    assertThat(published("/oidc/certs")).contains(kid);
    project.age("signing_key", "retired_at", Duration.ofMinutes(16));
    api.send("PATCH", "/clients/" + client.id(), Map.of("accessTokenSeconds", 86_400)).ok();
    assertThat(published("/oidc/certs")).doesNotContain(kid);
  }

  @Test
  void aKeyStaysPublishedWhateverItsClientChangesBeforeTheSuccessorSigns() throws ParseException {
    TestClient client = project.newClient(Map.of("accessTokenFormat", "jwt"));
    client.signIn(device);
    api.send("POST", "/keys/rotation", Map.of("delaySeconds", 86_400)).ok();
    api.send("PATCH", "/clients/" + client.id(), Map.of("accessTokenSeconds", 7200)).ok();
    String kid = keyId(client.signIn(device).text("access_token"));
    api.send("PATCH", "/clients/" + client.id(), Map.of("accessTokenFormat", "opaque")).ok();
    rotate();

    project.age("signing_key", "retired_at", Duration.ofHours(2));

    assertThat(published("/oidc/certs")).contains(kid);
  }

  private void rotate() {
    api.send("POST", "/keys/rotation", Map.of("delaySeconds", 0)).ok();
  }

  private Reply renew(String jwt) {
    return project.post("/account/api/renewal", Map.of(), "Authorization", "Bearer " + jwt);
  }

  private String published(String path) {
    return Http.get(project.url + path).ok().body();
  }

  private static String keyId(String jwt) throws ParseException {
    return SignedJWT.parse(jwt).getHeader().getKeyID();
  }
}
