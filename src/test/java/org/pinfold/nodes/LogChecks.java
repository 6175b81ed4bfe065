package org.pinfold.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.Cluster;
import org.pinfold.harness.Node;

/** What the nodes write down about their requests. */
interface LogChecks extends OnTwoNodes {
  @Test
  @Order(22)
  default void proxysRequestIdIsKeptOnlyIfItIsHarmless() {
    String url = cluster().first.url() + "/oidc/certs";

    assertThat(Http.get(url, "X-Request-Id", "from-the-proxy.1").header("X-Request-Id"))
        .isEqualTo("from-the-proxy.1");
    assertThat(Http.get(url, "X-Request-Id", "made up) SEVERE %n").header("X-Request-Id"))
        .matches("[0-9a-f]{16}");
    await()
        .until(
            () -> cluster().first.log().contains("(request from-the-proxy.1) GET /oidc/certs 200"));
  }

  /** After the crashes and the rotation, with a line for every request. */
  @Test
  @Order(70)
  default void logsAndMetricsHoldNoSecret() {
    TestProject project = TestProject.custom(cluster());
    TestClient client = project.newClient(Map.of("refreshTokens", true));
    String userId = TestProject.newAddress();
    String activationToken = project.activationToken(userId);
    WaitingPage page =
        new WaitingPage(
            new TestBrowser(),
            client.authorizationUrl("acttoken", activationToken, "prerollid", userId));
    TestDevice device = TestDevice.enrol(project, userId, activationToken);
    device.approve(page.accessId()).ok();
    Reply redirect = page.collect();
    Reply tokens = client.tokens(redirect);

    for (Node node : cluster().nodes()) {
      assertThat(node.log() + metricsOf(node))
          .contains("/rps/v2/pass")
          .doesNotContain(
              cluster().firstMasterKey(),
              NEW_MASTER_KEY,
              cluster().adminToken(),
              Cluster.METRICS_TOKEN,
              client.secret(),
              activationToken,
              page.accessId(),
              device.mpinId,
              userId,
              URI.create(device.secretUrls().get(0)).getRawQuery(),
              redirect.redirectParameters().get("code"),
              tokens.text("access_token"),
              tokens.text("refresh_token"),
              tokens.text("id_token"));
    }
  }
}
