package org.pinfold.activation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class QuickCodeIT extends ServerTest {
  private static TestProject project;
  private final TestDevice first = project.enrol();

  @BeforeAll
  static void createProject() {
    project = TestProject.custom(server());
  }

  @Test
  void anEnrolledDeviceLetsASecondOneIn() {
    String code = quickCode();
    TestDevice second =
        TestDevice.enrol(project, first.userId, confirm(first.userId, code).ok().text("actToken"));
    second.authenticate(TestProject.PIN).ok();
    assertThat(second.record().getString("name")).isEqualTo("Own name");
    confirm(first.userId, code).expect(401);
  }

  @Test
  void itIsForItsUserAloneAndDiesWithItsDevice() {
    String code = quickCode();
    confirm(project.enrol().userId, code).expect(401);
    first.revoke();
    confirm(first.userId, code).expect(401);
  }

  @Test
  void theTokenThatItEarnedDiesWithItsDeviceToo() {
    String token = confirm(first.userId, quickCode()).ok().text("actToken");
    first.revoke();
    TestDevice.register(project, first.userId, token).refused(410, "REVOKED_MPINID");
  }

  @Test
  void itTakesAJwtOfItsOwnScope() {
    for (String jwt : List.of(first.jwt("jwt"), "bnVsbA.e30.AA", "nonsense")) {
      project.post("/verification/quickcode", Map.of("jwt", jwt)).refused(401, "UNAUTHORIZED");
    }
  }

  @Test
  void aProjectCanSwitchItOff() {
    TestProject without = TestProject.custom(server(), Map.of("quickCodeEnabled", false));
    without
        .post("/verification/quickcode", Map.of("jwt", without.enrol().jwt("reg-code")))
        .refused(403, "FORBIDDEN");
  }

  @Test
  void guessesWhileNoCodeIsOpenCostItsOwnerNothing() {
    IntStream.range(0, 40).forEach(i -> confirm(first.userId, "000000").expect(401));

    confirm(first.userId, quickCode()).ok();
  }

  @Test
  void norDoTheyWhereCodesAreMailed() {
    TestProject byMail = TestProject.custom(server());
    TestDevice device = byMail.enrol();
    byMail.change(Map.of("verificationMethod", "email", "emailProof", "code"));
    Function<String, Reply> confirm =
        code ->
            byMail.post(
                "/verification/confirmation", Map.of("userId", device.userId, "code", code));
    IntStream.range(0, 10).forEach(i -> confirm.apply("000000").expect(401));
    confirm.apply("000000").expect(429);

    Reply made = byMail.post("/verification/quickcode", Map.of("jwt", device.jwt("reg-code")));

    confirm.apply(made.text("code")).ok();
  }

  @Test
  void aCallerGetsFiveGuessesAtACodeAndSpoilsItForNobodyElse() {
    String code = quickCode();
    RawHttp stranger = RawHttp.elsewhere();
    IntStream.range(0, 30).forEach(i -> guess(stranger, TestProject.otherThan(code)).expect(401));

    guess(stranger, code).expect(401);
    guess(RawHttp.elsewhere(), code).ok();
  }

  @Test
  void otherNetworksGetTwentyGuessesInAllAndItsOwnKeepsFive() {
    String code = quickCode();
    IntStream.range(0, 20)
        .forEach(i -> guess(RawHttp.elsewhere(), TestProject.otherThan(code)).expect(401));

    guess(RawHttp.elsewhere(), code).expect(401);
    confirm(first.userId, code).ok();

    String next = quickCode();
    IntStream.range(0, 5)
        .forEach(i -> confirm(first.userId, TestProject.otherThan(next)).expect(401));
    confirm(first.userId, next).expect(401);
  }

  private Reply guess(RawHttp caller, String code) {
    return caller.post(
        project.url + "/verification/confirmation", Map.of("userId", first.userId, "code", code));
  }

  private String quickCode() {
    return project
        .post(
            "/verification/quickcode", Map.of("jwt", first.jwt("reg-code"), "deviceName", "First"))
        .ok()
        .text("code");
  }

  private static Reply confirm(String userId, String code) {
    return project.post("/verification/confirmation", Map.of("userId", userId, "code", code));
  }
}
