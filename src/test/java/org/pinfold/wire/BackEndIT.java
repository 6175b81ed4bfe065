package org.pinfold.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.Api;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

/** API tokens on the routes for an application's back end. */
class BackEndIT extends ServerTest {
  private static final long TIME = 1_800_000_000L;

  private final TestProject project = TestProject.custom(server(), Map.of("otpEnabled", true));
  private final TestDevice device = project.enrol();

  private static Reply token(TestProject of, String role) {
    return of.admin("POST", "/tokens", Map.of("name", role, "role", role)).expect(201);
  }

  /** The statuses of the three routes that check, and then of the two that verify users. */
  private List<Integer> statuses(Reply token) {
    Map<String, Object> request =
        Map.of(
            "userId",
            device.userId,
            "otp",
            device.pass1(TestProject.PIN, "otp").finish().ok().text("otp"),
            "signature",
            device.sign(TestProject.PIN, "ab".repeat(32), TIME),
            "timestamp",
            TIME);
    return List.of(
            "/otp/verify", "/dvs/verify", "/rps/v2/session", "/activate/initiate", "/verification")
        .stream()
        .map(
            route -> project.post(route, request, "Authorization", "Bearer " + token.text("token")))
        .map(Reply::status)
        .toList();
  }

  @Test
  void eachRoleReachesItsOwnRoutes() {
    assertThat(statuses(token(project, "owner"))).containsOnly(200);
    assertThat(statuses(token(project, "help_desk"))).containsExactly(200, 200, 200, 403, 403);
    assertThat(statuses(token(project, "read_only"))).containsOnly(403);
  }

  @Test
  void anotherProjectsTokenAndARevokedOneReachNone() {
    assertThat(statuses(token(TestProject.custom(server()), "owner"))).containsOnly(403);

    Reply revoked = token(project, "owner");
    project.admin("DELETE", "/tokens/" + revoked.text("id"), null).expect(204);
    assertThat(statuses(revoked)).containsOnly(401);
  }

  @Test
  void aBackEndNeedsNoRedirectUriAndCanSendNobodyToSignIn() {
    TestProject project = TestProject.custom(server());
    Reply created = Api.of(project).send("POST", "/clients", Map.of("name", "VPN")).expect(201);
    TestClient backEnd =
        new TestClient(
            project,
            created.text("clientId"),
            created.text("clientSecret"),
            TestClient.REDIRECT_URI);

    project
        .post(
            "/activate/initiate",
            Map.of("userId", TestProject.newAddress()),
            "Authorization",
            backEnd.basic())
        .ok();
    assertThat(Http.get(backEnd.authorizationUrl()).expect(400).body())
        .contains("redirect_uri is not registered");
  }
}
