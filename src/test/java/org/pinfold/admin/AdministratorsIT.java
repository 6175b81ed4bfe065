package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class AdministratorsIT extends ServerTest {
  private final Api root = Api.of(server());
  private final TestProject console = TestProject.withoutClient(server(), "console");
  private final String name = TestProject.newAddress();

  @Test
  void anInvitationEnrolsOnceAndReplacesTheOneBefore() {
    String earlier = root.invitationToken(name);
    String token = root.invitationToken(name);

    TestDevice.register(console, name, earlier).refused(400, "INVALID_ACTIVATION_TOKEN");
    TestDevice.register(console, "other", token).refused(400, "INVALID_ACTIVATION_TOKEN");
    TestDevice.register(console, name, token).ok();
    TestDevice.register(console, name, token).refused(400, "INVALID_ACTIVATION_TOKEN");
    assertThat(root.get("/projects/console/audit").body()).contains(name).doesNotContain(token);
  }

  @Test
  void nobodyEnrolsUninvitedAndNoRouteOpensTheProject() {
    TestDevice device = TestDevice.enrol(console, name, root.invitationToken(name));

    console.post("/verification/email", Map.of("userId", name)).refused(403, "FORBIDDEN");
    console
        .post("/verification/quickcode", Map.of("jwt", device.jwt("reg-code")))
        .refused(403, "FORBIDDEN");
    console
        .post(
            "/activate/initiate",
            Map.of("userId", name),
            "Authorization",
            "Bearer " + root.bearer())
        .expect(401);
    root.as(device.jwt("jwt")).get("/me").expect(401);
    for (String route :
        List.of(
            "PATCH ",
            "DELETE ?confirm=console",
            "POST /clients",
            "POST /tokens",
            "PATCH /clients/console",
            "PUT /users/other")) {
      String[] parts = route.split(" ", -1);
      root.send(parts[0], "/projects/console" + parts[1], null).refused(403, "FORBIDDEN");
    }
  }

  @Test
  void anAdministratorRemovesAnotherAtOnceButNotThemselves() {
    String otherName = TestProject.newAddress();
    Api first = root.asAdministrator(name);
    Api other = root.asAdministrator(otherName);
    assertThat(other.get("/me").ok().text("name")).isEqualTo(otherName);

    first.delete("/administrators/" + name).refused(409, "CONFLICT");
    first.delete("/administrators/" + otherName).expect(204);

    other.get("/me").refused(401, "UNAUTHORIZED");
    assertThat(first.column("/administrators", "userId")).contains(name).doesNotContain(otherName);
    assertThat(root.column("/projects/console/audit?actor=administrator:" + name, "detail"))
        .contains("Removed the administrator " + otherName);
    assertThat(root.items("/projects/console/audit?userId=" + otherName))
        .allMatch(entry -> entry.containsKey("address"))
        .map(entry -> entry.getString("kind"))
        .contains("change", "enrolment", "sign_in");
  }
}
