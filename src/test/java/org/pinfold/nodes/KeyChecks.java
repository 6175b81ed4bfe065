package org.pinfold.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.pinfold.MainFlow;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.Node;
import org.pinfold.platform.secret.StolenDump;

/** The rotation and the restore of docs/operations.md, step by step. */
interface KeyChecks extends OnTwoNodes {
  @Test
  @Order(40)
  default void rotationWaitsUntilEveryNodeHasTheNewKey() {
    assertThat(rotateOnFirst().refused(409, "CONFLICT").text("info")).contains("no new key");

    cluster().first.holdMasterKeys(cluster().firstMasterKey(), NEW_MASTER_KEY);
    assertThat(rotateOnFirst().refused(409, "CONFLICT").text("info"))
        .contains("missing on 1 of 2 nodes");

    cluster().second.holdMasterKeys(NEW_MASTER_KEY);
    await().until(() -> cluster().second.log().contains("This node could not start again"));
    MainFlow.enrolAndSignIn(cluster());

    cluster().second.holdMasterKeys(cluster().firstMasterKey(), NEW_MASTER_KEY);
    await().until(() -> progress().getInt("nodesWithNewKey") == 2);
  }

  @Test
  @Order(60)
  default void rotationUnderLoadFailsNoRequestAndShutsTheOldKeyOut() {
    TestProject project = TestProject.custom(cluster());
    TestClient client = project.newClient(Map.of("refreshTokens", true));
    TestDevice device = project.enrol();
    String refreshToken = client.signIn(device).text("refresh_token");
    WaitingPage page = new WaitingPage(project);
    String quickCode =
        project
            .post("/verification/quickcode", Map.of("jwt", device.jwt("reg-code")))
            .ok()
            .text("code");
    StolenDump stolen = new StolenDump(cluster(), cluster().firstMasterKey());
    assertThat(storedSecrets()).isNotEmpty().allMatch(stolen::opens);

    Load load = new Load(cluster());
    try (load) {
      load.awaitProgress();
      assertThat(rotateOnFirst().ok().json().getInt("keyVersion")).isEqualTo(2);
      load.awaitProgress();
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInterval(Duration.ofMillis(500))
          .until(
              this::progress,
              now -> now.getInt("nodesBehind") + now.getInt("secretsToReseal") == 0);
      rotateOnFirst().refused(409, "CONFLICT");
      cluster().nodes().forEach(node -> node.holdMasterKeys(NEW_MASTER_KEY));
      load.awaitProgress();
    }

    assertThat(load.failures()).isEmpty();
    // A request that was under way may store one more under the old key, for the next pass to find.
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> storedSecrets().stream().noneMatch(stolen::opens));
    assertThat(storedSecrets())
        .noneMatch(new StolenDump(cluster(), cluster().firstMasterKey())::opens)
        .allMatch(new StolenDump(cluster(), NEW_MASTER_KEY)::opens);
    client.refresh(refreshToken).ok();
    project
        .post("/verification/confirmation", Map.of("userId", device.userId, "code", quickCode))
        .ok();
    device.approve(page.accessId()).ok();
    project.client.tokens(page.collect());
  }

  /** Last, since it leaves one node, which has never seen the old master key. */
  @Test
  @Order(90)
  default void restoredBackupSignsPeopleIn() {
    TestProject project = TestProject.custom(cluster());
    TestDevice backedUp = project.enrol();
    Reply tokens = project.client.signIn(backedUp);
    // As if the rotation had been half a day ago.
    Sql.update(cluster(), "update data_key set created_at = created_at - interval '13 hours'");
    cluster().storage.backUp();
    TestDevice tooLate = project.enrol();

    cluster().nodes().forEach(Node::kill);
    cluster().storage.restore();
    cluster().start(cluster().first);

    MainFlow.signIn(backedUp);
    assertThat(project.client.idToken(tokens)).containsEntry("iss", project.url);
    project.adminUser("GET", tooLate.userId, "").expect(404);
    MainFlow.signIn(project.enrol());
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> column("select version from data_key order by 1").equals(List.of("0", "2")));
  }

  private Reply rotateOnFirst() {
    return Http.post(
        cluster().first.url() + "/admin/api/master-key/rotation",
        Map.of(),
        "Authorization",
        "Bearer " + cluster().adminToken());
  }

  private JsonObject progress() {
    return TestProject.admin(cluster(), "GET", "/master-key", null).ok().json();
  }

  private List<String> storedSecrets() {
    return column(
            """
        select format('select encode(%1$I, ''hex'') from %2$I where %1$I is not null', column_name, table_name)
        from information_schema.columns where table_schema = current_schema() and column_name like '%sealed%'""")
        .stream()
        .flatMap(query -> column(query).stream())
        .toList();
  }
}
