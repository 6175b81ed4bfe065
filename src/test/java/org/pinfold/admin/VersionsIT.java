package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class VersionsIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);

  @ParameterizedTest
  @CsvSource({"'',name", "/clients/CLIENT,name", "/users/first@example.com,firstName"})
  void ofWritesFromOneVersionOnlyOneSucceeds(String template, String field) {
    api.send("PUT", "/users/first@example.com", Map.of()).ok();
    String path = template.replace("CLIENT", project.client.id());
    Reply read = api.get(path).ok();
    assertThat(read.header("ETag")).isEqualTo('"' + read.text("version") + '"');

    List<Reply> replies =
        Http.atOnce(
            6,
            i ->
                api.send(
                    "PATCH", path, Map.of(field, "Name " + i), "If-Match", read.header("ETag")));

    assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
    Reply winner =
        replies.stream().filter(reply -> reply.status() == 200).findFirst().orElseThrow();
    assertThat(api.get(path).json()).isEqualTo(winner.json());
    api.send("PATCH", path, Map.of(field, "Next"), "If-Match", winner.text("version")).ok();
  }

  @Test
  void scriptsWithoutAVersionKeepEachOthersFieldsButAPersonMustSendOne() {
    List<Map<String, ?>> changes =
        List.of(Map.of("pinLength", 6), Map.of("maxAttempts", 5), Map.of("name", "Shop"));
    Http.atOnce(changes.size(), i -> api.send("PATCH", "", changes.get(i)).ok());
    changes.forEach(
        change ->
            assertThat(api.get("").json())
                .containsAllEntriesOf(Json.createObjectBuilder(change).build()));

    api.asAdministrator(TestProject.newAddress())
        .send("PATCH", "", Map.of("pinLength", 4))
        .refused(428, "VERSION_REQUIRED");
  }

  @Test
  void addingAUserWhoExistsCanBeRefusedInsteadOfReplacingThem() {
    String user = Api.user(TestProject.newAddress());
    api.send("PUT", user, Map.of("groups", List.of("staff")), "If-None-Match", "*").ok();
    api.send("PUT", user, Map.of(), "If-None-Match", "*").refused(412, "VERSION_CONFLICT");

    assertThat(api.send("PATCH", user, Map.of("firstName", "First")).ok().json().get("groups"))
        .hasToString("[\"staff\"]");
  }
}
