package org.pinfold.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.Server;
import org.pinfold.platform.audit.AuditEvent;

/** People who enrol, sign in, get blocked and are revoked, with a record of what they were told. */
final class Load implements AutoCloseable {
  private static final int PEOPLE_AT_ONCE = 4;

  /** Something that the server said it had done. */
  record Acknowledged(AuditEvent.Kind kind, String userId) {}

  private final TestProject project;
  private final Queue<Acknowledged> acknowledged = new ConcurrentLinkedQueue<>();
  private final Queue<AssertionError> failures = new ConcurrentLinkedQueue<>();
  private final AtomicInteger completed = new AtomicInteger();
  private final CompletableFuture<?> running;
  private volatile boolean stopping;

  Load(Server server) {
    project = TestProject.custom(server);
    running =
        CompletableFuture.runAsync(
            () -> Http.atOnce(PEOPLE_AT_ONCE, this::run), task -> new Thread(task, "load").start());
  }

  /** Waits until more people have been through it all than can have started already. */
  void awaitProgress() {
    int enough = completed.get() + PEOPLE_AT_ONCE + 1;
    await().atMost(Duration.ofMinutes(1)).until(() -> completed.get() >= enough);
  }

  List<AssertionError> failures() {
    return List.copyOf(failures);
  }

  void assertNothingAcknowledgedIsLost() {
    assertThat(acknowledged)
        .extracting(Acknowledged::kind)
        .contains(AuditEvent.Kind.BLOCK, AuditEvent.Kind.REVOCATION);
    assertThat(
            Sql.column(
                project.server,
                "select kind || ' ' || user_id from audit_entry where project_id = ?",
                project.id))
        .containsAll(
            acknowledged.stream().map(promise -> promise.kind() + " " + promise.userId()).toList());
    assertThat(usersWhere("true")).containsAll(acknowledgedFor(AuditEvent.Kind.ENROLMENT));
    assertThat(usersWhere("d.state = 'BLOCKED'"))
        .containsAll(acknowledgedFor(AuditEvent.Kind.BLOCK));
    assertThat(usersWhere("u.revoked_at is not null"))
        .containsAll(acknowledgedFor(AuditEvent.Kind.REVOCATION));
  }

  @Override
  public void close() {
    stopping = true;
    running.join();
  }

  private int run(int person) {
    while (!stopping) {
      try {
        runScenario(person % 2 == 0);
        completed.incrementAndGet();
      } catch (AssertionError failure) {
        failures.add(failure);
        await().pollDelay(Duration.ofMillis(100)).until(() -> true);
      }
    }
    return person;
  }

  private void runScenario(boolean forgetsThePin) {
    TestDevice device = project.enrol();
    acknowledged.add(new Acknowledged(AuditEvent.Kind.ENROLMENT, device.userId));
    project.client.signIn(device);
    acknowledged.add(new Acknowledged(AuditEvent.Kind.SIGN_IN, device.userId));
    if (forgetsThePin) {
      device.block();
      acknowledged.add(new Acknowledged(AuditEvent.Kind.BLOCK, device.userId));
    } else {
      project.adminUser("POST", device.userId, "/revocation").ok();
      acknowledged.add(new Acknowledged(AuditEvent.Kind.REVOCATION, device.userId));
    }
  }

  private List<String> acknowledgedFor(AuditEvent.Kind kind) {
    return acknowledged.stream()
        .filter(promise -> promise.kind() == kind)
        .map(Acknowledged::userId)
        .toList();
  }

  private List<String> usersWhere(String condition) {
    return Sql.column(
        project.server,
        "select u.user_id from app_user u join device d on d.owner_id = u.id where u.project_id = ? and "
            + condition,
        project.id);
  }
}
