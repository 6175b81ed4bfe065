package org.pinfold.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.WaitingPage;

/** A sign-in's locking reads bring other rows along, while another transaction is at work. */
@Isolated
class JoinedLocksIT extends ProviderCase {
  /** A revocation locks the user and then the device, so the other order would deadlock. */
  @Test
  void aSignInDoesNotWaitForItsUsersRow() throws SQLException {
    try (Connection other =
        uncommitted(
            "select from app_user where user_id = '%s' for no key update"
                .formatted(device.userId))) {
      assertThat(client.idToken(client.signIn(device))).containsEntry("iss", project.url);
      other.commit();
    }
  }

  @Test
  void aCodeWorksWhileARenewalMovesItsGrantToAnotherDevice() throws SQLException {
    String code = signIn(client).redirectParameters().get("code");
    String move =
        "update oauth_grant set device_id = %s where device_id = %s"
            .formatted(idOf(project.enrol(device.userId)), idOf(device));

    overtakenBy(move, () -> client.exchange(code)).ok();
  }

  @Test
  void aPageThatGoesOnWhileItsHandoffIsCompletedFindsTheDevice() throws SQLException {
    WaitingPage page = new WaitingPage(project);
    device.approve(page.accessId()).ok();
    String handoff =
        Sql.column(server(), "select id from handoff where device_id = " + idOf(device)).get(0);
    String setDevice = "update handoff set device_id = %s where id = '%s'";
    Sql.update(server(), setDevice.formatted("null", handoff));

    Reply redirect = overtakenBy(setDevice.formatted(idOf(device), handoff), page::collect);

    assertThat(redirect.redirectParameters()).containsKey("code");
  }

  /** As the sweeper and an erasure do it: first the handoff, and by cascade its flow. */
  @Test
  void aPageThatGoesOnWhileItsHandoffIsDeletedHasExpired() throws SQLException {
    WaitingPage page = new WaitingPage(project);
    String row =
        " from handoff where id = '%s'"
            .formatted(page.flowUrl.substring(page.flowUrl.lastIndexOf('/') + 1));

    Reply answer = overtakenBy("select" + row + " for update", page::collect, "delete" + row);

    assertThat(answer.expect(410).body()).contains("This sign-in has expired");
  }

  /** The answer to a request that has to wait for one statement, while the others follow. */
  private static Reply overtakenBy(String first, Supplier<Reply> request, String... others)
      throws SQLException {
    try (Connection other = uncommitted(first);
        Statement statement = other.createStatement()) {
      CompletableFuture<Reply> reply = CompletableFuture.supplyAsync(request);
      await()
          .until(
              () -> !Sql.column(server(), "select pid from pg_locks where not granted").isEmpty());
      for (String sql : others) {
        statement.execute(sql);
      }
      other.commit();
      return reply.join();
    }
  }

  private static Connection uncommitted(String sql) throws SQLException {
    Connection connection = server().database();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
    return connection;
  }

  private static String idOf(TestDevice device) {
    return Sql.column(
            server(), "select id from device where mpin_id = decode(?, 'hex')", device.mpinId)
        .get(0);
  }
}
