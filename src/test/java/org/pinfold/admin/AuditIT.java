package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.pinfold.fixture.Pictures;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.platform.input.Fields;

@Isolated
class AuditIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);

  @Test
  void eachEntrySaysWhoWhatWhenAndFromWhere() {
    TestDevice device = project.enrol();
    project.client.signIn(device);
    device.block();
    api.inRole("help_desk").send("POST", Api.user(device.userId) + "/revocation", null).ok();

    assertThat(
            api.column("/audit?limit=2&userId=" + device.userId.toUpperCase(Locale.ROOT), "kind"))
        .containsExactly(
            "revocation", "block", "failure", "failure", "failure", "sign_in", "enrolment");
    assertThat(api.column("/audit?limit=2&kind=failure,block", "kind"))
        .containsExactly("block", "failure", "failure", "failure");
    assertThat(api.column("/audit?actor=token:help_desk", "kind")).containsExactly("revocation");
    assertThat(api.items("/audit"))
        .allSatisfy(entry -> assertThat(entry).containsKeys("at", "address"));
    assertThat(api.items("/audit?kind=sign_in").get(0)).doesNotContainKey("actor");
    assertThat(api.items("/audit?to=2020-01-01")).isEmpty();
    assertThat(api.items("/audit?from=2020-01-01T00:00:00+01:00")).isEqualTo(api.items("/audit"));
    assertThat(api.get("/audit").body()).doesNotContain(device.mpinId, project.client.secret());
  }

  @Test
  void everyKindOfChangeIsLoggedWithoutItsText() {
    String client = "/clients/" + project.client.id();
    String user = Api.user(TestProject.newAddress());
    List<Supplier<Reply>> changes =
        List.of(
            () ->
                api.send(
                    "PATCH",
                    "",
                    Map.of(
                        "maxAttempts", 5, "pushWebhookUrl", "https://app.example.com/?key=hidden")),
            () -> api.upload("PUT", "/logo", Pictures.of("png", 8, 8)),
            () -> api.delete("/logo"),
            () -> api.send("PATCH", client, Map.of("refreshTokens", true)),
            () -> api.send("POST", client + "/secret", null),
            () -> api.delete(client + "/previous-secret"),
            () -> api.delete(client),
            () -> api.send("POST", "/keys/rotation", null),
            () -> api.send("POST", "/tokens", Map.of("name", "Script", "role", "owner")),
            () -> api.delete("/tokens/" + api.column("/tokens", "id").get(0)),
            () -> api.send("PUT", user, Map.of()),
            () -> api.send("PATCH", user, Map.of("groups", List.of("staff"))),
            () -> api.delete("/groups?name=staff"),
            () -> api.delete(user));

    for (Supplier<Reply> change : changes) {
      int before = api.items("/audit?kind=change&actor=admin-token").size();
      Reply reply = change.get();
      assertThat(api.items("/audit?kind=change&actor=admin-token"))
          .as("%s", reply.uri())
          .hasSize(before + 1);
    }
    assertThat(api.get("/audit").body())
        .contains("maxAttempts from 3 to 5, pushWebhookUrl")
        .doesNotContain("hidden");
  }

  @Test
  void aChangeAndItsEntryStandOrFallTogether() {
    String before = api.get("").body() + api.get("/audit").body();
    api.send("PUT", "/users/first@example.com", Map.of("groups", "staff")).expect(400);
    Sql.update(
        server(),
        "alter table audit_entry add constraint full_up check (project_id <> '"
            + project.id
            + "') not valid");
    try {
      api.send("PATCH", "", Map.of("maxAttempts", 9)).expect(500);
    } finally {
      Sql.update(server(), "alter table audit_entry drop constraint full_up");
    }

    assertThat(api.get("").body() + api.get("/audit").body()).isEqualTo(before);
    assertThat(api.items("/users")).isEmpty();
  }

  @Test
  void exportsHoldEveryEntryOnceThoughManyShareAMoment() throws IOException {
    Sql.update(
        server(),
        "insert into audit_entry (project_id, kind, device_name, occurred_at, expires_at) select ?, 'FAILURE', '=1+' || n, now(), now() + interval '1 day' from generate_series(1, 2100) n",
        project.id);

    List<CSVRecord> rows =
        CSVFormat.RFC4180
            .parse(new StringReader(api.get("/exports/audit.csv?kind=failure").ok().body()))
            .getRecords();
    assertThat(rows.subList(1, rows.size()))
        .map(row -> row.get(5))
        .hasSize(2100)
        .doesNotHaveDuplicates()
        .allMatch(cell -> cell.startsWith("'=1+"));
    assertThat(api.get("/exports/audit.jsonl?kind=failure").ok().body().lines())
        .map(line -> Fields.parse(line).text("deviceName"))
        .hasSize(2100)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.startsWith("=1+"));
  }

  @Test
  void chartsAddCountedHoursToTheLogSinceThem() {
    TestDevice device = project.enrol();
    device.authenticate(TestProject.PIN).ok();
    project.age("audit_entry", "occurred_at", Duration.ofHours(3));
    api.get("/audit/counts").ok();
    // From here on only the counted hours know of these.
    Sql.update(
        server(), "delete from audit_entry where project_id = ? and kind = 'SIGN_IN'", project.id);
    device.authenticate(TestProject.PIN).ok();
    device.block();

    Map.of("days=1", 24, "days=7&timeZone=Asia/Kolkata", 7)
        .forEach(
            (query, bars) -> {
              List<JsonObject> chart = api.items("/audit/counts?" + query);
              assertThat(chart).hasSize(bars);
              assertThat(
                      Stream.of("signIns", "failures", "blocks", "enrolments")
                          .map(series -> chart.stream().mapToInt(bar -> bar.getInt(series)).sum()))
                  .containsExactly(2, 3, 1, 1);
            });
  }
}
