package org.pinfold.authentication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.Api;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.platform.input.Fields;

class SigningHandoffIT extends ServerTest {
  private static final String HASH = "ab".repeat(32);

  private final TestProject project = TestProject.custom(server());
  private final TestDevice phone = project.enrol();
  private final Reply session =
      project
          .backEnd(
              "/rps/v2/session",
              Map.of("userId", phone.userId, "hash", HASH, "description", "Pay 25 €"))
          .ok();
  private final String accessId = session.text("accessId");

  private final long time = Instant.now().getEpochSecond();

  private Reply deliver(TestDevice device, String pin, String hash) {
    return deliver(session, device.sign(pin, hash, time), time);
  }

  private Reply deliver(Reply to, Map<String, Object> signature, long timestamp) {
    String json =
        Json.createObjectBuilder(signature).add("timestamp", timestamp).build().toString();
    return project.codeStatus(
        to.text("accessId"),
        "signed",
        "signature",
        Base64.getEncoder().encodeToString(json.getBytes(UTF_8)));
  }

  private Reply verify(Map<String, ?> signature) {
    return project.backEnd("/dvs/verify", Map.of("signature", signature, "timestamp", time));
  }

  private JsonObject collected(Reply from) {
    byte[] json = Base64.getDecoder().decode(project.access(from).text("signature"));
    return Fields.parse(new String(json, UTF_8)).json();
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
    assertThat(collected(session).getString("mpinId")).isEqualTo(phone.mpinId);
    verify(collected(session)).ok();
    assertThat(Api.of(project).column("/audit?kind=signature", "detail"))
        .containsExactly("Test application");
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
  void signatureFromBeforeTheRequestCompletesNothingAndCostsNoAttempt() {
    long earlier = time - 600;

    assertThat(
            deliver(session, phone.sign(PIN, HASH, earlier), earlier).expect(400).context("field"))
        .isEqualTo("timestamp");

    assertThat(phone.record().getInt("attemptsLeft")).isEqualTo(3);
    // A phone whose clock is a few minutes slow can still sign.
    deliver(session, phone.sign(PIN, HASH, time - 200), time - 200).ok();
  }

  @Test
  void signatureThatWasDeliveredOrVerifiedCompletesNoOtherRequest() {
    Reply other = project.backEnd("/rps/v2/session", Map.of("hash", HASH)).ok();
    Map<String, Object> delivered = phone.sign(PIN, HASH, time);
    Map<String, Object> verified = phone.sign(PIN, HASH, time);
    deliver(session, delivered, time).ok();
    verify(verified).ok();
    Map<String, Object> respelt = new HashMap<>(delivered);
    respelt.put("u", delivered.get("u").toString().toUpperCase(Locale.ROOT));

    for (Map<String, Object> old : List.of(delivered, verified, respelt)) {
      assertThat(deliver(other, old, time).expect(400).context("field")).isEqualTo("signature");
    }
    assertThat(project.access(other).text("status")).isEqualTo("new");
  }

  @Test
  void anonymousOpenerGetsASignatureThatVerifiesAndNoWayToBlockItsSigner() {
    Reply anonymous = project.post("/rps/v2/session", Map.of("hash", HASH)).ok();
    deliver(anonymous, phone.sign(PIN, HASH, time), time).ok();
    JsonObject signature = collected(anonymous);
    String alias = signature.getString("mpinId");

    assertThat(signature.toString()).doesNotContain(phone.mpinId);
    assertThat(Api.of(project).column("/audit?kind=signature", "requesterAddress"))
        .containsExactly("127.0.0.1");
    assertThat(
            TestClient.verified(
                verify(signature).ok().text("certificate"), project.url + "/dvs/jwks"))
        .containsEntry("sub", phone.userId);
    project
        .post(
            "/rps/v2/pass1",
            Map.of("mpin_id", alias, "U", phone.somePoint(), "scope", List.of("jwt")))
        .refused(400, "EXPIRED_MPINID");
    JsonObject forged = Json.createObjectBuilder(signature).add("v", phone.somePoint()).build();
    verify(forged).refused(401, "INVALID_SIGNATURE");
    deliver(session, Map.copyOf(forged), time).refused(400, "EXPIRED_MPINID");
    assertThat(phone.record().getInt("attemptsLeft")).isEqualTo(3);
  }

  @Test
  void clientThatNeedsConsentGetsNoSignatureWithoutIt() {
    TestClient thirdParty = project.newClient(Map.of("requireConsent", true));
    Reply asked =
        project.post("/rps/v2/session", Map.of("hash", HASH), "Authorization", thirdParty.basic());

    deliver(asked, phone.sign(PIN, HASH, time), time).refused(403, "CONSENT_REQUIRED");

    assertThat(project.access(asked).text("signature")).isEmpty();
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
