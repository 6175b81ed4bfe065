package org.pinfold.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.SilentPeer;

/** Servers that Pinfold calls, and that never answer. */
interface DeadPeerChecks extends OnTwoNodes {
  /** More than the two nodes have threads for one kind of message. */
  int PEOPLE = 9;

  @Test
  @Order(30)
  default void silentMailServerWebhookAndLogoutEndpointDelayNoSignIn() {
    String waitingForMail = TestProject.newAddress();
    try (SilentPeer webhook = new SilentPeer();
        SilentPeer logoutEndpoint = new SilentPeer()) {
      TestProject project = TestProject.custom(cluster(), Map.of("pushWebhookUrl", webhook.url()));
      TestClient client = project.newClient(Map.of("backchannelLogoutUri", logoutEndpoint.url()));
      List<TestDevice> devices = Http.atOnce(PEOPLE, i -> project.enrol());
      Http.atOnce(PEOPLE, i -> client.signIn(devices.get(i)));
      List<String> withPhones = Http.atOnce(PEOPLE, i -> enrolNativeApp(project));
      TestProject byMail = TestProject.email(cluster(), Map.of());
      TestDevice bystander = project.enrol();
      await().atMost(Duration.ofSeconds(30)).until(() -> count("outbox") == 0);

      cluster()
          .withSilentMailServer(
              mailServer -> {
                double givenUp = failedDeliveries();
                Http.atOnce(
                    PEOPLE,
                    i -> {
                      byMail
                          .post(
                              "/verification/email",
                              Map.of(
                                  "userId",
                                  i == 0 ? waitingForMail : TestProject.newAddress(),
                                  "deviceName",
                                  "Laptop"))
                          .ok();
                      project.post("/pushauth", Map.of("prerollId", withPhones.get(i))).ok();
                      devices.get(i).revoke();
                      return i;
                    });
                await()
                    .until(
                        () ->
                            Stream.of(mailServer, webhook, logoutEndpoint)
                                .allMatch(peer -> peer.callers() >= 4));

                client.signIn(bystander);

                assertThat(failedDeliveries())
                    .as("no request outlasted a delivery's time limit")
                    .isEqualTo(givenUp);
              });
    }
    assertThat(new Inbox(cluster(), waitingForMail).nextLink()).contains("code=");
  }

  private double failedDeliveries() {
    return metric("pinfold_deliveries_total\\{.*outcome=\"failed\"}");
  }

  private static String enrolNativeApp(TestProject project) {
    String userId = TestProject.newAddress();
    project.registerNativeApp(userId, userId).ok();
    return userId;
  }
}
