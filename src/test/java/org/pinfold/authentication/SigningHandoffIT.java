package org.pinfold.authentication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.platform.Fields;

class SigningHandoffIT extends ServerTest {
  private static final String HASH = "ab".repeat(32);
  private static final long TIME = 1_800_000_000L;

  private final TestProject project = TestProject.custom(server());
  private final TestDevice phone = project.enrol();
  private final Reply session =
      project
          .backEnd(
              "/rps/v2/session",
              Map.of("userId", phone.userId, "hash", HASH, "description", "Pay 25 €"))
          .ok();
  private final String accessId = session.text("accessId");

  private Reply deliver(TestDevice device, String pin, String hash) {
    String json =
        Json.createObjectBuilder(device.sign(pin, hash, TIME))
            .add("timestamp", TIME)
            .build()
            .toString();
    return project.codeStatus(
        accessId, "signed", "signature", Base64.getEncoder().encodeToString(json.getBytes(UTF_8)));
  }

  @Test
  void applicationCollectsASignatureThatVerifies() {
    Reply details = project.codeStatus(accessId, "wid").ok();
    assertThat(List.of(details.text("appName"), details.text("description"), details.text("hash")))
        .containsExactly("Test application", "Pay 25 €", HASH);

    deliver(phone, TestProject.PIN, HASH).ok();

    Reply result = project.access(session);
    assertThat(result.text("status")).isEqualTo("signed");
    assertThat(result.json()).doesNotContainKey("jwt");
    JsonObject signature =
        Fields.parse(new String(Base64.getDecoder().decode(result.text("signature")), UTF_8))
            .json();
    project.backEnd("/dvs/verify", Map.of("signature", signature, "timestamp", TIME)).ok();
    deliver(phone, TestProject.PIN, HASH).refused(400, "INVALID_AUTHENTICATION_SESSION");
  }

  @Test
  void falseSignaturesLeaveTheRequestOpen() {
    deliver(phone, TestProject.PIN, "cd".repeat(32)).refused(400, "INVALID_REQUEST");
    deliver(project.enrol(), TestProject.PIN, HASH).refused(403, "FORBIDDEN");
    project
        .codeStatus(accessId, "signed", "signature", "not base64")
        .refused(400, "INVALID_REQUEST");
    phone.approve(accessId).refused(400, "INVALID_AUTHENTICATION_SESSION");

    deliver(phone, TestProject.PIN, HASH).ok();
  }

  @Test
  void signatureWithAWrongPinCostsAnAttempt() {
    deliver(phone, TestProject.WRONG_PIN, HASH).refused(401, "INVALID_SIGNATURE");

    assertThat(phone.authenticate(TestProject.WRONG_PIN).context("attemptsLeft")).isEqualTo("1");
    assertThat(project.access(session).text("signature")).isEmpty();
  }

  @Test
  void badHashOrDescriptionIsRefusedByName() {
    Map.of("hash", "xyz", "description", "a".repeat(501))
        .forEach(
            (field, value) ->
                assertThat(
                        project
                            .post("/rps/v2/session", Map.of(field, value))
                            .expect(400)
                            .context("field"))
                    .isEqualTo(field));
  }
}
