package org.pinfold.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeout;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.pinfold.MainFlow;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.Health;

/** A node or the database dies under load. */
interface CrashChecks extends OnTwoNodes {
  /** The node starts again in the middle of a rotation, with both master keys in its file. */
  @Test
  @Order(50)
  default void killedNodeLosesNothingAndTheOtherCarriesOn() {
    Load load = new Load(cluster());
    try (load) {
      load.awaitProgress();
      cluster().second.kill();
      load.awaitProgress();
    }

    load.assertNothingAcknowledgedIsLost();
    cluster().start(cluster().second);
  }

  @Test
  @Order(51)
  default void crashedDatabaseLosesNothingAndServiceResumesByItself() {
    TestDevice device = TestProject.custom(cluster()).enrol();
    TestClient client = device.project.client;
    double serverErrors = metric("pinfold_requests_total\\{.*status=\"500\"}");
    Load load = new Load(cluster());
    try (load) {
      load.awaitProgress();
      cluster().storage.crash();
      try {
        Supplier<List<Reply>> ask =
            () ->
                Http.atOnce(
                    8,
                    i ->
                        switch (i / 2) {
                          case 0 -> Http.get(client.authorizationUrl());
                          case 1 -> client.exchange("any");
                          case 2 ->
                              device.project.post(
                                  "/rps/v2/pass1",
                                  Map.of(
                                      "mpin_id",
                                      device.mpinId,
                                      "U",
                                      device.somePoint(),
                                      "scope",
                                      List.of("jwt")));
                          default -> device.project.admin("GET", "/clients", null);
                        });
        // Waiting out the pool's or the socket's own limit would take twice as long.
        List<Reply> replies = assertTimeout(Duration.ofSeconds(15), ask::get);
        assertThat(replies)
            .allSatisfy(reply -> assertThat(reply.expect(503).header("Retry-After")).isNotNull());
        assertThat(replies.get(0).body()).contains("<h1>", "The database is not available");
        assertThat(Health.live(cluster())).isEqualTo(Health.UP);
        assertThat(Health.ready(cluster())).isEqualTo(Health.DOWN);
      } finally {
        cluster().storage.start();
      }
      load.awaitProgress();
    }

    load.assertNothingAcknowledgedIsLost();
    assertThat(metric("pinfold_requests_total\\{.*status=\"500\"}"))
        .as("answers with status 500")
        .isEqualTo(serverErrors);
    MainFlow.signIn(device);
  }

  /** The moment at which a crash could make a server acknowledge what it has lost. */
  @Test
  @Order(52)
  default void connectionLostDuringTheCommitIsNotAcknowledged() {
    TestProject project = TestProject.custom(cluster());
    String userId = TestProject.newAddress();
    String token = project.activationToken(userId);
    Sql.update(
        cluster(),
        """
        create function die() returns trigger language plpgsql as
          'begin perform pg_terminate_backend(pg_backend_pid()); perform pg_sleep(5); return null; end';
        create constraint trigger at_commit after insert on device initially deferred for each row execute function die()""");
    try {
      TestDevice.register(project, userId, token).refused(503, "UNAVAILABLE");
    } finally {
      Sql.update(cluster(), "drop function die cascade");
    }

    TestDevice.register(project, userId, token).ok();
  }
}
