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
import org.pinfold.platform.Occurrence;

/** People who enrol, sign in, get blocked and are revoked, with a record of what they were told. */
final class Load implements AutoCloseable {
  private static final int PEOPLE_AT_ONCE = 4;

  /** Something that the server said it had done. */
  record Promise(Occurrence.Kind kind, String userId) {}

  private final TestProject project;
  private final Queue<Promise> promises = new ConcurrentLinkedQueue<>();
  private final Queue<AssertionError> failures = new ConcurrentLinkedQueue<>();
  private final AtomicInteger lives = new AtomicInteger();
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
    int enough = lives.get() + PEOPLE_AT_ONCE + 1;
    await().atMost(Duration.ofMinutes(1)).until(() -> lives.get() >= enough);
  }

  List<AssertionError> failures() {
    return List.copyOf(failures);
  }

  void assertEveryPromiseIsKept() {
    assertThat(promises)
        .extracting(Promise::kind)
        .contains(Occurrence.Kind.BLOCK, Occurrence.Kind.REVOCATION);
    assertThat(
            Sql.column(
                project.server,
                "select kind || ' ' || user_id from audit_entry where project_id = ?",
                project.id))
        .containsAll(
            promises.stream().map(promise -> promise.kind() + " " + promise.userId()).toList());
    assertThat(usersWhere("true")).containsAll(promised(Occurrence.Kind.ENROLMENT));
    assertThat(usersWhere("d.state = 'BLOCKED'")).containsAll(promised(Occurrence.Kind.BLOCK));
    assertThat(usersWhere("u.revoked_at is not null"))
        .containsAll(promised(Occurrence.Kind.REVOCATION));
  }

  @Override
  public void close() {
    stopping = true;
    running.join();
  }

  private int run(int person) {
    while (!stopping) {
      try {
        live(person % 2 == 0);
        lives.incrementAndGet();
      } catch (AssertionError failure) {
        failures.add(failure);
        await().pollDelay(Duration.ofMillis(100)).until(() -> true);
      }
    }
    return person;
  }

  private void live(boolean forgetsThePin) {
    TestDevice device = project.enrol();
    promises.add(new Promise(Occurrence.Kind.ENROLMENT, device.userId));
    project.client.signIn(device);
    promises.add(new Promise(Occurrence.Kind.SIGN_IN, device.userId));
    if (forgetsThePin) {
      device.block();
      promises.add(new Promise(Occurrence.Kind.BLOCK, device.userId));
    } else {
      project.adminUser("POST", device.userId, "/revocation").ok();
      promises.add(new Promise(Occurrence.Kind.REVOCATION, device.userId));
    }
  }

  private List<String> promised(Occurrence.Kind kind) {
    return promises.stream()
        .filter(promise -> promise.kind() == kind)
        .map(Promise::userId)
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
