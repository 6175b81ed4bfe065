package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.access.Role;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class AccessIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);

  @Test
  void everyRouteRefusesWhoeverLacksItsRankAndLetsTheOthersPast() {
    TestDevice device = project.enrol();
    Api root = Api.of(server());
    Map<Role, String> bearers =
        new EnumMap<>(
            Map.of(
                Role.READ_ONLY, api.inRole("read_only").bearer(),
                Role.HELP_DESK, api.inRole("help_desk").bearer(),
                Role.OWNER, api.inRole("owner").bearer(),
                Role.ADMINISTRATOR, root.asAdministrator(TestProject.newAddress()).bearer(),
                Role.ADMIN_TOKEN, root.bearer()));
    String foreignOwner = Api.of(TestProject.custom(server())).inRole("owner").bearer();
    List<String> strangers =
        Arrays.asList(
            null,
            "wrong",
            project.client.signIn(device).text("access_token"),
            device.jwt("jwt"),
            project.client.secret());
    List<String> before = api.column("/audit", "id");

    for (OpenApi.Operation operation : OpenApi.operations()) {
      String path = operation.path().replace("{project}", project.id).replaceAll("\\{\\w+}", "1");
      Function<String, Reply> call = bearer -> root.as(bearer).send(operation.method(), path, null);
      strangers.forEach(stranger -> call.apply(stranger).refused(401, "UNAUTHORIZED"));
      if (path.contains(project.id)) {
        call.apply(foreignOwner).refused(403, "FORBIDDEN");
      }
      bearers.forEach(
          (role, bearer) -> {
            if (!role.includes(operation.rank())) {
              call.apply(bearer).refused(403, "FORBIDDEN");
            }
          });
    }
    assertThat(api.column("/audit", "id")).isEqualTo(before);

    for (OpenApi.Operation operation : OpenApi.operations()) {
      String path = operation.path().replace("{project}", project.id).replaceAll("\\{\\w+}", "1");
      assertThat(
              root.as(bearers.get(operation.rank())).send(operation.method(), path, null).status())
          .as("%s", operation)
          .isNotIn(401, 403, 405)
          .isLessThan(500);
    }
  }

  @Test
  void anotherSpellingOfThePathFindsNoUnguardedWay() {
    String foreignOwner = "Bearer " + Api.of(TestProject.custom(server())).inRole("owner").bearer();
    for (String path :
        List.of(
            "/admin;x/api/projects/%s",
            "/admin/api/projects/%s;x/clients",
            "/admin/api/projects/%s/",
            "/p/default/admin/api/projects/%s",
            "/%%61dmin/api/projects/%s")) {
      for (String method : List.of("GET", "HEAD")) {
        assertThat(
                Http.send(
                        method,
                        server().baseUrl() + path.formatted(project.id),
                        null,
                        "Authorization",
                        foreignOwner)
                    .status())
            .as(path)
            .isIn(403, 404);
      }
    }
  }

  @Test
  void onlyOwnersSeeAnMpinId() {
    TestDevice device = project.enrol();
    Api helpDesk = api.inRole("help_desk");
    String user = Api.user(device.userId);

    assertThat(api.inRole("owner").get(user).ok().body()).contains(device.mpinId);
    assertThat(
            List.of(
                helpDesk.get(user),
                helpDesk.get("/devices"),
                helpDesk.get("/exports/user.jsonl?userId=" + device.userId),
                helpDesk.send("POST", user + "/revocation", null)))
        .allSatisfy(
            reply ->
                assertThat(reply.ok().body()).contains("hashMPinId").doesNotContain(device.mpinId));
  }

  @Test
  void onlyOwnersSeeTheAddressesThatPinfoldCalls() {
    String address = "https://app.example.com/hook?key=hidden";
    project.change(Map.of("pushWebhookUrl", address));
    String client = project.newClient(Map.of("backchannelLogoutUri", address)).id();
    Api owner = api.inRole("owner");
    List<Api> others = List.of(api.inRole("read_only"), api.inRole("help_desk"));

    for (String path : List.of("", "/clients", "/clients/" + client)) {
      assertThat(owner.get(path).ok().body()).contains(address);
      others.forEach(other -> assertThat(other.get(path).ok().body()).doesNotContain("hidden"));
    }
  }

  @Test
  void anExpiringTokenMakesNoneThatOutlivesIt() {
    long end = Instant.now().getEpochSecond() + 3600;
    Api maker = api.as(issue(api, "Maker", end).expect(201).text("token"));

    assertThat(issue(maker, "Later", end + 1).expect(400).context("field")).isEqualTo("expiresAt");
    issue(maker, "As long", end).expect(201);
    issue(maker, "Sooner", end - 1).expect(201);
    maker.inRole("owner");
    api.inRole("read_only");

    assertThat(api.column("/tokens", "expiresAt"))
        .containsExactly("" + end, "" + end, "" + (end - 1), "" + end, "null");
  }

  @Test
  void aTokenIsShownOnceAndEndsWhenRevokedOrExpired() {
    Api reader = api.inRole("read_only");
    Reply expiring =
        api.send(
                "POST",
                "/tokens",
                Map.of("name", "Short", "role", "owner", "expiresAt", "2999-01-01T00:00:00Z"))
            .expect(201);
    reader.get("").ok();
    api.as(expiring.text("token")).get("").ok();
    assertThat(api.items("/tokens"))
        .allMatch(token -> token.containsKey("lastUsedAt") && !token.containsKey("token"));
    assertThat(Sql.dump(server())).doesNotContain(reader.bearer());

    api.delete("/tokens/" + api.column("/tokens", "id").get(0)).expect(204);
    Sql.update(
        server(),
        "update api_token set expires_at = now() - interval '1 second' where project_id = ?",
        project.id);

    reader.get("").refused(401, "UNAUTHORIZED");
    api.as(expiring.text("token")).get("").refused(401, "UNAUTHORIZED");
  }

  @Test
  void aTokenNeedsAKnownRoleAndANameOfItsOwn() {
    api.inRole("owner");
    Map.of(
            "role",
            Map.of("name", "Script"),
            "name",
            Map.of("name", "owner", "role", "owner"),
            "expiresAt",
            Map.of("name", "Script", "role", "owner", "expiresAt", 1))
        .forEach(
            (field, body) ->
                assertThat(api.send("POST", "/tokens", body).expect(400).context("field"))
                    .isEqualTo(field));
    api.send("POST", "/tokens", Map.of("name", "Script", "role", "administrator")).expect(400);
  }

  @Test
  void backEndRoutesTakeATokenOfAFittingRole() {
    project.change(Map.of("otpEnabled", true));
    Map<String, Object> body = Map.of("userId", TestProject.newAddress());
    BiFunction<Api, String, Reply> call =
        (caller, path) -> project.post(path, body, "Authorization", "Bearer " + caller.bearer());
    Api owner = api.inRole("owner");
    Api helpDesk = api.inRole("help_desk");
    Api reader = api.inRole("read_only");
    Api foreign = Api.of(TestProject.custom(server())).inRole("owner");

    for (String path : List.of("/activate/initiate", "/verification")) {
      call.apply(owner, path).ok();
      call.apply(helpDesk, path).refused(403, "FORBIDDEN");
    }
    call.apply(helpDesk, "/otp/verify").refused(401, "UNSUCCESSFUL_AUTHENTICATION");
    for (String path :
        List.of("/activate/initiate", "/verification", "/otp/verify", "/dvs/verify")) {
      call.apply(reader, path).refused(403, "FORBIDDEN");
      call.apply(foreign, path).refused(403, "FORBIDDEN");
    }
  }

  private static Reply issue(Api maker, String name, long expiresAt) {
    return maker.send(
        "POST", "/tokens", Map.of("name", name, "role", "owner", "expiresAt", expiresAt));
  }
}
