package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Receiver;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

@Isolated
class ErasureIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);

  @Test
  void aDeletedUserIsSignedOutAndLeavesNoPersonalData() {
    try (Receiver application = new Receiver()) {
      TestClient client =
          project.newClient(Map.of("backchannelLogoutUri", application.url("/logout")));
      TestDevice device = project.enrol();
      TestDevice bystander = project.enrol();
      String firstName = UUID.randomUUID().toString();
      api.send(
              "PATCH",
              Api.user(device.userId),
              Map.of("firstName", firstName, "groups", List.of(firstName)))
          .ok();
      Reply tokens = client.signIn(device);
      project.activationToken(device.userId);
      project.backEnd("/verification", Map.of("userId", device.userId)).ok();
      project.backEnd("/rps/v2/session", Map.of("userId", device.userId)).ok();
      assertThat(api.get("/exports/user.jsonl?userId=" + device.userId).ok().body())
          .contains(firstName, "sign_in", "\"sid\"")
          .doesNotContain(bystander.userId);

      api.delete(Api.user(device.userId)).expect(204);

      assertThat(application.next().form()).containsKey("logout_token");
      client.userInfo(tokens).expect(401);
      api.get(Api.user(device.userId)).expect(404);
      assertThat(Sql.dump(server()))
          .doesNotContain(device.userId, firstName, device.mpinId)
          .contains(bystander.userId);
      assertThat(api.items("/audit?kind=sign_in"))
          .singleElement()
          .satisfies(entry -> assertThat(entry).containsOnlyKeys("id", "at", "kind"));
    }
  }

  @Test
  void aProjectGoesOnlyWhenNamedTwiceAndItsIdIsNeverUsedAgain() {
    TestDevice device = project.enrol();
    project.client.signIn(device);
    Api owner = api.inRole("owner");
    Api root = Api.of(server());
    assertThat(api.delete("").expect(400).context("field")).isEqualTo("confirm");
    root.delete("/projects/default?confirm=default").refused(403, "FORBIDDEN");

    api.delete("?confirm=" + project.id).expect(204);

    Http.get(project.url + "/.well-known/openid-configuration").expect(404);
    owner.get("").expect(401);
    assertThat(Sql.dump(server())).doesNotContain(device.userId, project.client.id());
    assertThat(root.get("/projects/console/audit").body()).contains(project.id);
    root.send("POST", "/projects", Map.of("id", project.id, "name", "Heir"))
        .refused(409, "CONFLICT");
    api.get("").expect(404);
  }

  @Test
  void mailThatCannotBeDeliveredIsDiagnosedAndGoesWithItsUser() {
    TestProject byMail = TestProject.email(server(), Map.of());
    String userId = TestProject.newAddress();
    Api.of(byMail).send("PUT", Api.user(userId), Map.of()).ok();
    // Holds back what is queued from here on, as a mail server that keeps failing would.
    Sql.update(
        server(),
        "create function hold() returns trigger language plpgsql as $$ begin new.due_at = 'infinity'; new.attempts = 5; return new; end $$");
    try {
      Sql.update(
          server(),
          "create trigger hold before insert on outbox for each row execute function hold()");
      byMail.post("/verification/email", Map.of("userId", userId)).ok();
    } finally {
      Sql.update(server(), "drop function hold cascade");
    }
    assertThat(Api.of(byMail).get(Api.user(userId) + "/diagnosis").body()).contains("MAIL_DELAYED");

    api.send("PUT", Api.user(userId), Map.of()).ok();
    api.delete(Api.user(userId)).expect(204);
    assertThat(Sql.column(server(), "select id from outbox where due_at = 'infinity'")).hasSize(1);
    Api.of(byMail).delete(Api.user(userId)).expect(204);
    assertThat(Sql.column(server(), "select id from outbox where due_at = 'infinity'")).isEmpty();
  }

  @Test
  void aWriteThatADeletionOvertakesIsAConflict() throws SQLException {
    try (Connection deleter = server().database();
        Statement statement = deleter.createStatement()) {
      deleter.setAutoCommit(false);
      statement.execute("delete from project where id = '" + project.id + "'");
      CompletableFuture<Reply> write =
          CompletableFuture.supplyAsync(
              () -> project.admin("PUT", "/users/first@example.com", Map.of()));
      await()
          .until(
              () ->
                  !Sql.column(
                          server(),
                          "select pid from pg_stat_activity where wait_event_type = 'Lock' and query like 'insert into app_user%'")
                      .isEmpty());
      deleter.commit();

      write.join().refused(409, "CONFLICT");
    }
  }
}
