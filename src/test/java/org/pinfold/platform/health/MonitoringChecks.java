package org.pinfold.platform.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.util.Map;
import org.pinfold.MainFlow;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.Cluster;
import org.pinfold.harness.Server;

/** What an operator sees of a server, for each application server to repeat. */
public final class MonitoringChecks {
  private MonitoringChecks() {}

  public static void metricsNeedTheirOwnTokenAndCountByRoute(Server server) {
    String url = server.baseUrl() + "/metrics";
    TestDevice device = MainFlow.enrolAndSignIn(server);
    Http.get(server.baseUrl() + "/made-up-by-a-caller").expect(404);

    Http.get(url).refused(401, "UNAUTHORIZED");
    Http.get(url, "Authorization", "Bearer " + server.adminToken()).refused(401, "UNAUTHORIZED");
    Reply metrics = Http.get(url, "Authorization", "Bearer " + Cluster.METRICS_TOKEN).ok();

    assertThat(metrics.header("Content-Type")).startsWith("text/plain").contains("version=0.0.4");
    assertThat(metrics.body())
        .contains(
            "pinfold_requests_total{route=\"GET /signin/{flow}/continue\",status=\"303\"}",
            "pinfold_requests_total{route=\"other\",status=\"404\"}",
            "pinfold_request_duration_seconds_bucket{route=\"POST /rps/v2/pass2\",le=\"+Inf\"}",
            "pinfold_events_total{kind=\"sign_in\"}",
            "jvm_memory_used_bytes{area=\"heap\"}",
            "process_cpu_seconds_total")
        .doesNotContain(device.project.id, "made-up");
  }

  public static void failedStatementIsLoggedUnderItsRequestIdWithoutItsValues(Server server) {
    TestProject project = TestProject.custom(server);
    String userId = TestProject.newAddress();
    Sql.update(
        server,
        "alter table activation add constraint made_to_fail check (device_name <> repeat('Unlucky', 2)) not valid");
    Reply failed;
    try {
      failed =
          project.post(
              "/activate/initiate",
              Map.of("userId", userId, "deviceName", "UnluckyUnlucky"),
              "Authorization",
              project.client.basic(),
              "X-Request-Id",
              "from-no-trusted-proxy");
    } finally {
      Sql.update(server, "alter table activation drop constraint made_to_fail");
    }

    String id = failed.refused(500, "INTERNAL_ERROR").header("X-Request-Id");
    assertThat(id).matches("[0-9a-f]{16}");
    await()
        .untilAsserted(
            () ->
                assertThat(Files.readString(server.log()))
                    .containsPattern("request " + id + "[^\\n]*\\s*A request failed")
                    .contains("made_to_fail")
                    .doesNotContain(userId, "UnluckyUnlucky", project.client.secret()));
  }
}
