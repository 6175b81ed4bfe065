package org.pinfold.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.pinfold.MainFlow;
import org.pinfold.fixture.TestDevice;
import org.pinfold.harness.Health;
import org.pinfold.harness.Launched;
import org.pinfold.harness.OwnServer;
import org.pinfold.harness.Slow;

/** One home through its life, in order, because each start of a server is slow. */
@OwnServer
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Slow
class LauncherIT {
  @AutoClose private static Launched pinfold;

  @BeforeAll
  static void start() {
    pinfold = Launched.start("/sign/in");
  }

  @Test
  @Order(1)
  void servesUnderThePathOfItsBaseUrlAndSaysWhereToGo() {
    assertThat(Health.ready(pinfold)).isEqualTo(Health.UP);
    assertThat(pinfold.output())
        .containsSubsequence(
            pinfold.baseUrl() + "/demo", pinfold.home().fileOf(Secret.ADMIN_TOKEN).toString());
  }

  @Test
  @Order(1)
  void secretsAreTheOwnersAloneAndAppearInNoOutputLogOrCommandLine() throws IOException {
    for (Secret secret : Secret.values()) {
      String value = pinfold.home().read(secret);
      assertThat(modeOf(pinfold.home().fileOf(secret))).isEqualTo("rw-------");
      assertThat(pinfold.output()).doesNotContain(value);
      assertThat(pinfold.log()).content().doesNotContain(value);
      assertThat(pinfold.servers())
          .noneMatch(p -> p.info().commandLine().orElse("").contains(value));
    }
    assertThat(modeOf(pinfold.home().database())).isEqualTo("rwx------");
    assertThat(modeOf(pinfold.home().logs())).isEqualTo("rwx------");
  }

  @Test
  @Order(1)
  void databaseIsDurableOnLoopbackAndGrantsNoSuperuser() throws SQLException {
    assertThat(query("SHOW fsync")).isEqualTo("on");
    assertThat(query("SHOW synchronous_commit")).isEqualTo("on");
    assertThat(query("SHOW listen_addresses")).isEqualTo("127.0.0.1");
    assertThat(query("SHOW is_superuser")).isEqualTo("off");
    assertThat(query("SELECT system_user")).isEqualTo("scram-sha-256:pinfold");
  }

  @Test
  @Order(1)
  void databaseRefusesAWrongPassword() throws SQLException {
    try (Connection database = pinfold.database()) {
      String url = database.getMetaData().getURL();

      assertThatThrownBy(() -> DriverManager.getConnection(url, Postgres.NAME, "wrong"))
          .hasMessageContaining("password authentication failed");
    }
  }

  @Test
  @Order(1)
  void secondUpOnTheSameHomeIsRefusedAndHarmsNothing() {
    assertThat(pinfold.refusalOf(Map.of())).contains("another Pinfold is running").hasLineCount(1);
    assertThat(Health.ready(pinfold)).isEqualTo(Health.UP);
  }

  @Test
  @Order(1)
  void busyPortGetsOneSentence(@TempDir Path otherHome) throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = Integer.toString(busy.getLocalPort());

      assertThat(
              pinfold.refusalOf(Map.of("PINFOLD_HOME", otherHome.toString(), "PINFOLD_PORT", port)))
          .isEqualTo(
              "Pinfold cannot start: port %s is in use; set PINFOLD_PORT to another.\n", port);
    }
  }

  @Test
  @Order(2)
  void upAfterAKillStopsWhatWasLeftAndKeepsDataAndSecrets() {
    String token = pinfold.adminToken();
    TestDevice device = MainFlow.enrolAndSignIn(pinfold);
    List<ProcessHandle> orphans = pinfold.servers();
    pinfold.kill();

    pinfold.restart();

    assertThat(orphans).isNotEmpty().noneMatch(LauncherIT::isRunning);
    assertThat(Health.ready(pinfold)).isEqualTo(Health.UP);
    assertThat(pinfold.adminToken()).isEqualTo(token);
    MainFlow.signIn(device);
  }

  @Test
  @Order(3)
  void sigtermLeavesNoProcess() {
    assertThat(pinfold.servers()).anyMatch(LauncherIT::isRunning);

    pinfold.stop();

    assertThat(pinfold.servers()).noneMatch(LauncherIT::isRunning);
    assertThat(pinfold.output()).doesNotContain("unexpectedly");
  }

  @Test
  @Order(4)
  void wrongMasterKeyGetsOneSentenceAndStopsTheDatabaseAgain() {
    pinfold.stop();

    String output = pinfold.refusalOf(Map.of("PINFOLD_MASTER_KEY", "ab".repeat(32)));

    assertThat(output.lines().filter(line -> !line.startsWith("Starting")))
        .singleElement()
        .asString()
        .startsWith("Pinfold cannot start: PINFOLD_MASTER_KEY does not open this database");
    assertThat(pinfold.home().database().resolve("postmaster.pid")).doesNotExist();
  }

  @Test
  @Order(5)
  void lostMasterKeyIsNotReplaced() throws IOException {
    pinfold.stop();
    Path key = pinfold.home().fileOf(Secret.MASTER_KEY);
    Files.delete(key);

    assertThat(pinfold.refusalOf(Map.of())).contains(key + " is missing").hasLineCount(1);
    assertThat(key).doesNotExist();
  }

  /** An orphan that has ended counts as alive until something reaps it, but has no command. */
  private static boolean isRunning(ProcessHandle process) {
    return process.info().command().isPresent();
  }

  private static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  private static String query(String sql) throws SQLException {
    try (Connection database = pinfold.database();
        Statement statement = database.createStatement();
        ResultSet row = statement.executeQuery(sql)) {
      assertThat(row.next()).isTrue();
      return row.getString(1);
    }
  }
}
