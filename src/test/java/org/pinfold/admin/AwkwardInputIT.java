package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class AwkwardInputIT extends ServerTest {
  private final TestProject project =
      TestProject.custom(server(), Map.of("identityType", "alphanumeric"));
  private final Api api = Api.of(project);

  @Test
  void aUserFromBeforeTheIdentityTypeChangedCanBeSeenRevokedAndDeleted() {
    TestDevice device = project.enrol("user_1");
    project.change(Map.of("identityType", "email", "verificationMethod", "email"));
    project.client.signIn(device);

    assertThat(api.get("/users/user_1/diagnosis").ok().json().getBoolean("canSignIn")).isTrue();
    assertThat(api.items("/sessions?userId=user_1")).hasSize(1);
    assertThat(api.column("/audit?userId=user_1", "kind")).contains("enrolment");
    api.get("/exports/user.jsonl?userId=user_1").ok();
    api.send("POST", "/users/user_1/revocation", null).ok();
    device.authenticate(TestProject.PIN).expect(410);
    api.delete("/users/user_1").expect(204);

    api.send("PUT", "/users/user_1", Map.of()).refused(400, "INVALID_USER_ID");
  }

  @Test
  void theConsolesSpellingsReachIdsThatAPathCannotHold() {
    project.enrol("import");
    assertThat(api.get("/users/Import").ok().text("userId")).isEqualTo("import");

    project.change(Map.of("identityType", "email"));
    project.enrol("a/b@example.com");
    assertThat(api.get("/users/a%EF%BC%8Fb%40example.com").ok().text("userId"))
        .isEqualTo("a/b@example.com");
  }

  @Test
  void aTimeBeyondTheDatabasesCalendarIsNamed() {
    Map<String, String> token =
        Map.of("name", "Far", "role", "owner", "expiresAt", "+999999-01-01T00:00:00Z");
    assertThat(api.send("POST", "/tokens", token).expect(400).context("field"))
        .isEqualTo("expiresAt");
  }
}
