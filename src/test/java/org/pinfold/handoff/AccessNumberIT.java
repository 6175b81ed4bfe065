package org.pinfold.handoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.ServerTest;

class AccessNumberIT extends ServerTest {
  private static final String DEAD = "INVALID_AUTHENTICATION_SESSION";

  private final TestProject project = TestProject.custom(server());
  private final TestDevice phone = project.enrol();
  private final WaitingPage page = new WaitingPage(project);
  private final String number = page.accessNumber();
  private final String unissued = number.equals("1234560") ? "0000000" : "1234560";

  @Test
  void numberTypedWithASpaceSignsTheBrowserInOnce() {
    String typed = number.substring(0, 3) + " " + number.substring(3);
    assertThat(project.codeStatus(typed, "wid").ok().text("appName")).isEqualTo("Test application");
    phone.approve(typed).ok();

    phone.approve(number).refused(400, DEAD);
    project.client.tokens(page.collect());
  }

  @Test
  void numberLastsTwoMinutes() {
    project.age("handoff", "open_until", Duration.ofMinutes(2));

    phone.approve(number).refused(400, DEAD);
  }

  @Test
  void newRoundEndsTheNumber() {
    page.newRound().ok();

    project.codeStatus(number, "wid").refused(400, DEAD);
  }

  @Test
  void wrongNumbersCostNoPinAttemptButAreLimitedForTheDevice() {
    for (int i = 0; i < 5; i++) {
      phone.pass1(TestProject.WRONG_PIN, "oidc").withWid(unissued).finish().refused(400, DEAD);
    }

    phone.pass1(TestProject.PIN, "oidc").withWid(number).pass2().refused(429, "TOO_MANY_REQUESTS");
    assertThat(phone.authenticate(TestProject.WRONG_PIN).context("attemptsLeft")).isEqualTo("2");
    project.enrol().approve(number).ok();
  }

  @Test
  void parallelGuessesStopAtTheNetworksLimitAndLeaveQrCodesWorking() {
    List<Integer> statuses =
        Http.atOnce(36, i -> project.codeStatus(unissued, i % 2 == 0 ? "wid" : "abort").status());

    assertThat(statuses).filteredOn(status -> status == 400).hasSize(30);
    assertThat(statuses).filteredOn(status -> status == 429).hasSize(6);
    project.codeStatus(number, "wid").refused(429, "TOO_MANY_REQUESTS");
    phone.pass1(TestProject.PIN, "oidc").withWid(number).pass2().refused(429, "TOO_MANY_REQUESTS");
    phone.approve(page.newRound().ok().text("accessId")).ok();
  }

  @Test
  void guessersWithManyAddressesGetFewerGuessesAndStopNobodyElse() {
    Function<RawHttp, Reply> miss =
        caller ->
            caller.post(
                project.url + "/rps/v2/codeStatus", Map.of("wid", unissued, "status", "wid"));
    for (int network = 0; network < 40; network++) {
      RawHttp caller = RawHttp.elsewhere();
      IntStream.range(0, 25).forEach(i -> miss.apply(caller).expect(400));
    }

    RawHttp guesser = RawHttp.elsewhere();
    assertThat(Stream.generate(() -> miss.apply(guesser).status()).limit(3))
        .containsExactly(400, 400, 429);

    String fresh = page.accessNumber();
    for (int i = 0; i < 3; i++) {
      project.codeStatus(fresh, "wid").ok();
    }
    phone.approve(fresh).ok();
  }

  @Test
  void rightNumbersAreNotCounted() {
    for (int i = 0; i < 35; i++) {
      project.codeStatus(number, "wid").ok();
    }
  }
}
