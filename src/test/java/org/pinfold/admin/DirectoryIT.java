package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.mpin.Curve;

class DirectoryIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);

  @Test
  void usersAreFoundByPartOfTheirIdOrNameByGroupAndByState() {
    api.send(
            "PUT",
            "/users/a_b@example.com",
            Map.of("firstName", "Élan", "groups", List.of("staff", "r/d")))
        .ok();
    api.send("PUT", "/users/axb@example.org", Map.of("groups", List.of("staff"))).ok();
    api.send("POST", "/users/axb@example.org/revocation", null).ok();
    Api.of(TestProject.custom(server()))
        .send("PUT", "/users/a_b@example.net", Map.of("groups", List.of("staff")))
        .ok();

    Map.of(
            "q=A_B",
            "a_b@example.com",
            "q=%20LE.ORG%20",
            "axb@example.org",
            "q=%C3%A9lan",
            "a_b@example.com",
            "q=ax",
            "axb@example.org",
            "group=r%2Fd",
            "a_b@example.com",
            "state=revoked",
            "axb@example.org",
            "group=staff&state=active",
            "a_b@example.com")
        .forEach(
            (query, found) ->
                assertThat(api.column("/users?" + query, "userId"))
                    .as(query)
                    .containsExactly(found));
    assertThat(api.items("/users?q=a%25b")).isEmpty();
    assertThat(api.column("/groups", "members")).containsExactly("1", "2");

    api.delete("/groups?name=r%2Fd").expect(204);
    assertThat(api.column("/groups", "name")).containsExactly("staff");
  }

  @Test
  void pagesAndExportsHoldEachMatchOnceWhetherItIsNearOrFar() {
    Sql.update(
        server(),
        "insert into app_user (project_id, user_id, created_at) select ?, 'user-' || n || '@example.com', now() from generate_series(1, 2500) n",
        project.id);

    assertThat(api.column("/users?limit=200", "userId")).hasSize(2500).doesNotHaveDuplicates();
    assertThat(api.column("/users?limit=30&q=user-1", "userId"))
        .hasSize(1111)
        .doesNotHaveDuplicates()
        .endsWith("user-1@example.com");
    assertThat(api.get("/exports/users.csv").ok().body().lines())
        .hasSize(2501)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "/users?limit=0,limit",
    "/users?after=x,after",
    "/users?state=gone,state",
    "/users?q=%25,q",
    "/devices?state=x,state",
    "/audit?kind=x,kind",
    "/audit?from=yesterday,from",
    "/audit?userId=x,userId",
    "/audit/counts?days=91,days",
    "/audit/counts?timeZone=x,timeZone",
    "/exports/audit.csv?to=x,to",
    "/exports/users.csv?q=%25,q"
  })
  void aWrongFilterIsNamed(String path, String field) {
    assertThat(api.get(path).expect(400).context("field")).isEqualTo(field);
  }

  @Test
  void devicesAreFoundByNameHashAndStateAndDeleted() {
    TestDevice blocked = project.enrol();
    TestDevice active = project.enrol();
    blocked.block();

    assertThat(api.column("/devices?limit=1&q=test%20DEV", "userId"))
        .containsExactly(active.userId, blocked.userId);
    assertThat(api.column("/devices?state=blocked", "userId")).containsExactly(blocked.userId);
    assertThat(api.column("/devices?q=" + active.record().getString("hashMPinId"), "userId"))
        .containsExactly(active.userId);

    api.delete(Api.user(blocked.userId) + "/devices/" + active.record().getInt("id")).expect(404);
    assertThat(
            api.delete(Api.user(active.userId) + "/devices/" + active.record().getInt("id"))
                .ok()
                .json()
                .getJsonArray("devices"))
        .isEmpty();
    assertThat(api.column("/devices", "userId")).containsExactly(blocked.userId);
  }

  @Test
  void endingASessionSignsOutThatBrowserAlone() {
    TestDevice device = project.enrol();
    Reply first = project.client.signIn(device);
    Reply second = project.client.signIn(device);
    project.client.signIn(project.enrol());
    List<String> sessions = api.column("/sessions?limit=1&userId=" + device.userId, "id");
    assertThat(sessions).hasSize(2);

    Api.of(TestProject.custom(server())).delete("/sessions/" + sessions.get(0)).expect(404);
    api.delete("/sessions/" + sessions.get(0)).expect(204);

    project.client.userInfo(second).expect(401);
    project.client.userInfo(first).ok();
    assertThat(api.items("/sessions")).hasSize(2);
  }

  @Test
  void theDiagnosisFollowsAPersonThroughEachObstacle() {
    String userId = TestProject.newAddress();
    project.change(Map.of("existingUsersOnly", true, "maxDevices", 1));
    assertDiagnosis(userId, false, "UNKNOWN_USER", "NOT_ADMITTED");
    api.send("PUT", Api.user(userId), Map.of()).ok();
    assertDiagnosis(userId, false, "NO_DEVICE");

    TestDevice device =
        TestDevice.enrol(
            project, userId, project.activationToken(userId), Curve.BN254CX, TestProject.PIN);
    device.authenticate(TestProject.WRONG_PIN);
    assertDiagnosis(userId, true, "CAN_SIGN_IN", "WRONG_PINS", "TOO_MANY_DEVICES");
    project.change(Map.of("allowLegacyCurve", false, "maxDevices", 5));
    assertDiagnosis(userId, false, "LEGACY_CURVE");
    project.change(Map.of("allowLegacyCurve", true));
    device.block();
    assertDiagnosis(userId, false, "DEVICE_BLOCKED");
    device.revoke();
    project.change(Map.of("allowedDomains", List.of("example.org")));
    assertDiagnosis(userId, false, "DEVICES_REVOKED", "DOMAIN_NOT_ALLOWED");
    api.send("POST", Api.user(userId) + "/revocation", null).ok();
    assertDiagnosis(userId, false, "USER_REVOKED");
  }

  @Test
  void aBlockIsToldOfBesideAWorkingDeviceUntilThePersonEnrolsAgain() {
    TestDevice older = project.enrol();
    project.enrol(older.userId);
    older.block();
    assertDiagnosis(older.userId, true, "CAN_SIGN_IN", "DEVICE_BLOCKED");

    project.enrol(older.userId);
    assertDiagnosis(older.userId, true, "CAN_SIGN_IN");
  }

  private void assertDiagnosis(String userId, boolean canSignIn, String... codes) {
    JsonObject diagnosis = api.get(Api.user(userId) + "/diagnosis").ok().json();
    assertThat(diagnosis.getJsonArray("findings"))
        .map(finding -> finding.asJsonObject().getString("code"))
        .containsExactly(codes);
    assertThat(diagnosis.getBoolean("canSignIn")).isEqualTo(canSignIn);
  }
}
