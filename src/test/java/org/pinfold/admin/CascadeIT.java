package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

/** What a token, client or administrator issued, after they have gone. */
class CascadeIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);
  private final String userId = TestProject.newAddress();

  @Test
  void aTokenTakesAlongWhatItIssuedEvenThroughATokenThatIsGone() {
    Reply leaked = token(api, "leaked");
    Reply middle = token(api.as(leaked.text("token")), "middle");
    Reply last = token(api.as(middle.text("token")), "last");
    Reply unrelated = token(api, "unrelated");
    String bearer = "Bearer " + last.text("token");
    String activation = activationToken(bearer);
    String link = link(bearer);
    String fromLink = confirm(link(bearer)).ok().text("actToken");
    String othersActivation = project.activationToken(userId);
    api.delete("/tokens/" + middle.text("id")).expect(204);

    assertThat(last.text("issuedBy")).isEqualTo("token:" + middle.text("id"));
    assertThat(issued(api, "/tokens/" + leaked.text("id")))
        .containsExactly(
            "api_token last",
            "link " + userId,
            "activation_token " + userId,
            "activation_token " + userId);
    api.delete("/tokens/" + leaked.text("id") + "?cascade=true").expect(204);

    api.as(last.text("token")).get("").expect(401);
    confirm(link).expect(401);
    for (String ended : List.of(activation, fromLink)) {
      TestDevice.register(project, userId, ended).refused(400, "INVALID_ACTIVATION_TOKEN");
    }
    api.as(unrelated.text("token")).get("").ok();
    TestDevice.register(project, userId, othersActivation).ok();
    assertThat(api.column("/audit?kind=change", "detail"))
        .anyMatch(detail -> detail.contains("cascade"));
  }

  @Test
  void aTokenTakesAlongWhatWasIssuedWithASecretThatItGot() {
    Reply leaked = token(api, "leaked");
    Reply created =
        api.as(leaked.text("token"))
            .send("POST", "/clients", Map.of("name", "Planted"))
            .expect(201);
    String activation =
        activationToken(
            new TestClient(project, created.text("clientId"), created.text("clientSecret"), null)
                .basic());

    assertThat(issued(api, "/tokens/" + leaked.text("id")))
        .containsExactly("activation_token " + userId, "client_secret Planted");
    api.delete("/tokens/" + leaked.text("id") + "?cascade=true").expect(204);

    TestDevice.register(project, userId, activation).refused(400, "INVALID_ACTIVATION_TOKEN");
  }

  @Test
  void withoutCascadeOrWithAMisspeltOneNothingElseEnds() {
    Reply maker = token(api, "maker");
    Reply made = token(api.as(maker.text("token")), "made");

    api.delete("/tokens/" + maker.text("id") + "?cascade=ture").refused(400, "INVALID_REQUEST");
    api.delete("/tokens/" + maker.text("id")).expect(204);

    api.as(made.text("token")).get("").ok();
  }

  @ParameterizedTest
  @CsvSource({"DELETE, ''", "POST, /secret"})
  void aClientTakesAlongItsLinksAndActivationTokensAndLeavesItsDevices(String method, String path) {
    TestDevice device = project.enrol(userId);
    String activation = project.activationToken(userId);
    String link = link(project.client.basic());
    String client = "/clients/" + project.client.id();

    assertThat(issued(api, client))
        .containsExactly("link " + userId, "activation_token " + userId, "device " + userId);
    assertThat(api.send(method, client + path + "?cascade=true", null).status()).isIn(200, 204);

    confirm(link).expect(401);
    TestDevice.register(project, userId, activation).expect(400);
    device.authenticate(PIN).ok();
  }

  @Test
  void anAdministratorTakesAlongTheirTokensAndInvitations() {
    String name = TestProject.newAddress();
    Api root = Api.of(server());
    Api administrator = api.asAdministrator(name);
    Reply token = token(administrator, "theirs");
    administrator
        .send(
            "POST",
            "/clients",
            Map.of("name", "Their own", "redirectUris", List.of(TestClient.REDIRECT_URI)))
        .expect(201);
    String invitation =
        root.as(administrator.bearer())
            .send("POST", "/administrators", Map.of("userId", userId))
            .text("url")
            .replaceFirst(".*token=", "");

    assertThat(issued(root, "/administrators/" + name))
        .containsExactly("api_token theirs", "invitation " + userId, "client_secret Their own");
    root.delete("/administrators/" + name + "?cascade=true").expect(204);

    api.as(token.text("token")).get("").expect(401);
    TestDevice.register(TestProject.withoutClient(server(), "console"), userId, invitation)
        .expect(400);
    root.delete("/administrators/" + userId).expect(204);
  }

  @Test
  void aTokenThatKeepsIssuingLeavesNothingBehind() {
    Reply leaked = token(api, "leaked");
    Api thief = api.as(leaked.text("token"));

    Http.atOnce(
        9,
        i ->
            i == 0
                ? List.of(api.delete("/tokens/" + leaked.text("id") + "?cascade=true").expect(204))
                : IntStream.range(0, 5)
                    .mapToObj(
                        n ->
                            thief.send(
                                "POST", "/tokens", Map.of("name", i + "-" + n, "role", "owner")))
                    .toList());

    assertThat(api.items("/tokens")).isEmpty();
  }

  private static Reply token(Api maker, String name) {
    return maker.send("POST", "/tokens", Map.of("name", name, "role", "owner")).expect(201);
  }

  private static List<String> issued(Api asker, String issuer) {
    return asker.items(issuer + "/issued").stream()
        .map(item -> item.getString("kind") + " " + item.getString("name"))
        .toList();
  }

  private String activationToken(String authorization) {
    return project
        .post("/activate/initiate", Map.of("userId", userId), "Authorization", authorization)
        .text("actToken");
  }

  private String link(String authorization) {
    return project
        .post("/verification", Map.of("userId", userId), "Authorization", authorization)
        .text("verificationURL");
  }

  private Reply confirm(String link) {
    String code = Http.decode(URI.create(link).getRawQuery()).get("code");
    return project.post("/verification/confirmation", Map.of("userId", userId, "code", code));
  }
}
