package org.pinfold.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pinfold.harness.ServerTest;

class ReconnectingConnectionIT extends ServerTest {
  private Connection other;
  private Connection pooled;

  @BeforeEach
  void connect() throws SQLException {
    other = server().database();
    run(other, "CREATE TABLE reconnection_test (n integer)");
    pooled =
        ReconnectingConnection.wrap(
            new ConnectionCircuitBreaker(server()::database, Duration.ofSeconds(1)));
    pooled.setAutoCommit(false);
  }

  @AfterEach
  void disconnect() throws SQLException {
    pooled.close();
    run(other, "DROP TABLE reconnection_test");
    other.close();
  }

  @Test
  void transactionThatLosesItsSocketFailsAsAWholeAndTheNextOneWorks() throws SQLException {
    run(pooled, "INSERT INTO reconnection_test VALUES (1)");
    cut(run(pooled, "SELECT pg_backend_pid()"));

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> run(pooled, "INSERT INTO reconnection_test VALUES (2)"))
          .isInstanceOf(SQLException.class);
    }
    assertThatThrownBy(pooled::commit).isInstanceOf(SQLException.class);

    run(pooled, "INSERT INTO reconnection_test VALUES (4)");
    pooled.commit();
    assertThat(run(other, "SELECT sum(n) FROM reconnection_test")).isEqualTo("4");
  }

  @Test
  void socketLostWhileIdleIsReplacedUnnoticedAndStillRollsBack() throws Exception {
    String backend = run(pooled, "SELECT pg_backend_pid()");
    pooled.commit();
    cut(backend);
    Thread.sleep(ReconnectingConnection.VALIDATION_INTERVAL.toMillis() + 10);

    run(pooled, "INSERT INTO reconnection_test VALUES (1)");
    pooled.rollback();

    assertThat(run(pooled, "SELECT count(*) FROM reconnection_test")).isEqualTo("0");
  }

  @Test
  void closedConnectionStaysClosed() throws SQLException {
    pooled.close();

    assertThatThrownBy(() -> run(pooled, "SELECT 1")).isInstanceOf(SQLException.class);
  }

  private void cut(String backend) throws SQLException {
    assertThat(run(other, "SELECT pg_terminate_backend(" + backend + ", 10000)")).isEqualTo("t");
  }

  /** The first value that the statement gives, if any. */
  private static String run(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      if (!statement.execute(sql)) {
        return null;
      }
      ResultSet rows = statement.getResultSet();
      rows.next();
      return rows.getString(1);
    }
  }
}
