package org.pinfold.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class GroupsIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);

  @Test
  void countsFollowEveryKindOfWriteInOneRowForEachGroup() {
    importUsers("first@example.com,a;b\nsecond@example.com,b");
    assertThat(groups()).containsExactly("a 1", "b 2");
    importUsers("first@example.com,b;c\nthird@example.com,c");
    assertThat(groups()).containsExactly("b 2", "c 2");
    put("second@example.com", "c", "d");
    api.send("POST", "/users/second@example.com/revocation", null).ok();
    assertThat(groups()).containsExactly("b 1", "c 3", "d 1");
    api.delete("/users/first@example.com").expect(204);
    api.delete("/groups?name=d").expect(204);
    assertThat(groups()).containsExactly("c 2");
    assertThat(tallies()).containsExactly("c");

    api.delete("?confirm=" + project.id).expect(204);
    assertThat(tallies()).isEmpty();
  }

  @Test
  void writersAtOnceLoseNoMember() {
    Http.atOnce(8, i -> put("user-" + i + "@example.com", "all", "early"));
    Http.atOnce(8, i -> put("user-" + i + "@example.com", "all", "half-" + i % 2));

    assertThat(groups()).containsExactly("all 8", "half-0 4", "half-1 4");
  }

  private void importUsers(String rows) {
    api.upload("POST", "/users/import", ("email,groups\n" + rows).getBytes(UTF_8)).ok();
  }

  private Reply put(String userId, String... groups) {
    return api.send("PUT", Api.user(userId), Map.of("groups", List.of(groups))).ok();
  }

  private List<String> groups() {
    return api.items("/groups").stream()
        .map(group -> group.getString("name") + " " + group.getInt("members"))
        .toList();
  }

  private List<String> tallies() {
    return Sql.column(server(), "select name from group_tally where project_id = ?", project.id);
  }
}
