package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.platform.input.Fields;

class ProjectsIT extends ServerTest {
  @Test
  void aNewProjectHasTheDocumentedDefaultsAndItsOwnIssuer() {
    Reply project =
        TestProject.admin(server(), "POST", "/projects", Map.of("name", "Shop")).expect(201);
    assertThat(project.text("url")).isEqualTo(server().baseUrl() + "/p/" + project.text("id"));
    assertThat(project.json())
        .containsAllEntriesOf(
            Fields.parse(
                    """
        {"verificationMethod": "email", "verificationExpireSeconds": 3600, "identityType": "email", "identityTypeLabel": "Email",
         "pinLength": 4, "maxAttempts": 3, "allowLegacyCurve": true, "upgradeCurve": false}""")
                .json());
    assertThat(Http.get(server().baseUrl() + "/.well-known/openid-configuration").text("issuer"))
        .isEqualTo(server().baseUrl().toString());
    TestProject.admin(
            server(), "POST", "/projects", Map.of("name", "Twin", "id", project.text("id")))
        .refused(409, "CONFLICT");
  }

  @Test
  void aClientsSecretIsShownOnce() {
    TestProject project = TestProject.custom(server());
    assertThat(List.of(project.client.id(), project.client.secret()))
        .allMatch(text -> text.matches("[A-Za-z0-9]{30}"));
    assertThat(project.admin("GET", "/clients", null).ok().body())
        .contains(project.client.id())
        .doesNotContain(project.client.secret());
    project.admin("DELETE", "/clients/" + project.client.id(), null).expect(204);
    project.client.exchange("any").refused(401, "invalid_client");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name               | {"name": " "}
      pinLength          | {"pinLength": 7}
      maxAttempts        | {"maxAttempts": "3"}
      verificationMethod | {"verificationMethod": "sms"}
      verificationUrl    | {"verificationUrl": null}
      verificationUrl    | {"verificationUrl": "javascript:alert(1)"}
      identityType       | {"verificationMethod": "email", "identityType": "alphanumeric"}
      accentColor        | {"accentColor": "red;}"}
      maxAtempts         | {"maxAtempts": 5}
      """)
  void aWrongProjectSettingIsNamedAndChangesNothing(String field, String changes) {
    TestProject project = TestProject.custom(server());
    String before = project.admin("GET", "", null).ok().body();
    assertThat(
            project
                .admin("PATCH", "", Fields.parse(changes).json())
                .refused(400, "INVALID_REQUEST")
                .context("field"))
        .isEqualTo(field);
    assertThat(project.admin("GET", "", null).body()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/relative",
        "http://app.example.com/cb",
        "https://app.example.com/cb#x",
        "https://app.example.com/*",
        "javascript:alert(1)",
        "https://a@app.example.com/"
      })
  void anUnsafeRedirectUriIsRefused(String uri) {
    Reply reply =
        TestProject.admin(
            server(),
            "POST",
            "/projects/default/clients",
            Map.of("name", "App", "redirectUris", List.of(uri)));
    assertThat(reply.refused(400, "INVALID_REQUEST").context("field")).isEqualTo("redirectUris");
  }

  @Test
  void theApiTakesOnlyTheAdminToken() {
    String url = server().baseUrl() + "/admin/api/projects";
    Http.post(url, Map.of("name", "Shop")).refused(401, "UNAUTHORIZED");
    Http.get(url + "/default/clients", "Authorization", "Bearer wrong")
        .refused(401, "UNAUTHORIZED");
  }
}
