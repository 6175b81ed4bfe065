package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class ClientSecretsIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);
  private final String path = "/clients/" + project.client.id();

  @Test
  void bothSecretsWorkUntilTheOverlapRunsOut() {
    TestClient renewed = rotate(3600);
    assertThat(api.get(path).json())
        .containsKey("previousSecretUntil")
        .doesNotContainKey("clientSecret");
    assertThat(List.of(project.client, renewed)).allMatch(this::works);
    project.activationToken(TestProject.newAddress());

    project.age("client", "overlap_end", Duration.ofHours(1));

    await().until(() -> !works(project.client));
    project.backEnd("/activate/initiate", Map.of()).expect(401);
    assertThat(works(renewed)).isTrue();
  }

  @Test
  void theOverlapCanBeEndedOrLeftOut() {
    TestClient second = rotate(3600);
    api.delete(path + "/previous-secret").ok();
    assertThat(works(project.client)).isFalse();

    TestClient third = rotate(0);
    assertThat(works(second)).isFalse();
    assertThat(works(third)).isTrue();
    assertThat(api.get("/audit").body())
        .contains("Replaced the secret")
        .doesNotContain(second.secret(), third.secret());
  }

  private TestClient rotate(int overlap) {
    String secret =
        api.send("POST", path + "/secret", Map.of("overlapSeconds", overlap))
            .ok()
            .text("clientSecret");
    return new TestClient(project, project.client.id(), secret, project.client.redirectUri());
  }

  private boolean works(TestClient client) {
    return client.exchange("any").status() != 401;
  }
}
