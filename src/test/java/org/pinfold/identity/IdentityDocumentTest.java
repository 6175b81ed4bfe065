package org.pinfold.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.UnknownFieldSet;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.pinfold.identity.proto.IDDocument;
import org.pinfold.platform.input.Fields;

class IdentityDocumentTest {
  private static final Instant NOW = Instant.ofEpochSecond(1_800_000_000);
  private static final byte[] MESSAGE = "a message".getBytes(UTF_8);
  private static final IdentityKeys KEYS = new IdentityKeys(new byte[48]);
  private static final IdentityDocument DOCUMENT = KEYS.publish("node-1", NOW);
  private static final IdentityKeys OTHER = IdentityKeys.random();

  @Test
  void messageHasTheAgreedFields() {
    assertThat(
            IDDocument.getDescriptor().getFields().stream()
                .map(field -> field.getType() + " " + field.getName() + " " + field.getNumber()))
        .containsExactly(
            "STRING IDDocumentCID 2",
            "STRING AuthenticationReference 3",
            "STRING BeneficiaryECPublicKey 4",
            "STRING SikePublicKey 5",
            "STRING BlsPublicKey 6",
            "INT64 Timestamp 7",
            "STRING KemAlgorithm 8",
            "STRING BlsSignature 9");
  }

  @Test
  void storedRecordGivesTheSameKeysAgain() {
    JsonObject record = KEYS.record("node-1");

    assertThat(record).containsOnlyKeys("name", "seed", "sikeSecretKey", "BlsSecretKey");
    assertThat(record.getString("sikeSecretKey"))
        .hasSize(2 * 2400)
        .contains(DOCUMENT.fields().getSikePublicKey());
    assertThat(IdentityKeys.ofRecord(new Fields(record)).publish("node-1", NOW).cid())
        .isEqualTo(DOCUMENT.cid());
  }

  @Test
  void nobleDerivesTheSameCurveKeysAndAcceptsTheSignature() throws Exception {
    IDDocument fields = DOCUMENT.fields();
    byte[] signed = published().clearBlsSignature().build().toByteArray();
    JsonObject record = KEYS.record("node-1");

    assertThat(
            IpfsTools.run(
                "keys",
                record.getString("seed"),
                record.getString("BlsSecretKey"),
                HexFormat.of().formatHex(signed),
                fields.getBlsSignature()))
        .containsExactly(fields.getBeneficiaryECPublicKey(), fields.getBlsPublicKey(), "true");
  }

  @Test
  void genuineBlockIsBelieved() throws IOException {
    assertThat(IdentityDocument.check(DOCUMENT.file().block(), DOCUMENT.cid()).fields())
        .isEqualTo(DOCUMENT.fields());
  }

  @Test
  void anotherDocumentUnderThisCidIsNotBelieved() {
    assertThatThrownBy(
            () ->
                IdentityDocument.check(OTHER.publish("node-1", NOW).file().block(), DOCUMENT.cid()))
        .hasMessageContaining("do not match the CID");
  }

  @Test
  void changedDocumentIsNotBelievedUnderItsOwnCid() {
    String otherKey = OTHER.publish("node-2", NOW).fields().getSikePublicKey();
    String infinity = "c0" + "00".repeat(47);

    assertRefused(published().setAuthenticationReference("node-2"), "signature");
    assertRefused(published().setSikePublicKey(otherKey), "signature");
    assertRefused(published().clearBlsSignature(), "signature");
    assertRefused(
        published().setBlsPublicKey(infinity).setBlsSignature(infinity + "00".repeat(48)),
        "signature");
    assertRefused(published().setKemAlgorithm("SIKE"), "ML-KEM-768");
    assertRefused(published().setSikePublicKey("00"), "not an identity document");
    assertRefused(DOCUMENT.fields().toBuilder(), "canonical");
    assertRefused(
        published()
            .setUnknownFields(
                UnknownFieldSet.newBuilder()
                    .addField(14, UnknownFieldSet.Field.newBuilder().addVarint(1).build())
                    .build()),
        "canonical");
  }

  @Test
  void signatureHoldsForItsMessageAndSignerOnly() {
    assertThat(DOCUMENT.signed(MESSAGE, KEYS.sign(MESSAGE))).isTrue();
    assertThat(DOCUMENT.signed(new byte[1], KEYS.sign(MESSAGE))).isFalse();
    assertThat(DOCUMENT.signed(MESSAGE, OTHER.sign(MESSAGE))).isFalse();
    assertThat(DOCUMENT.signed(MESSAGE, new byte[3])).isFalse();
  }

  @Test
  void ciphertextOpensForItsRecipientAndContextOnly() {
    byte[] context = {1};
    byte[] sealed = DOCUMENT.encrypt(MESSAGE, context);

    assertThat(KEYS.decrypt(sealed, context)).contains(MESSAGE);
    assertThat(KEYS.decrypt(sealed, new byte[] {2})).isEmpty();
    assertThat(OTHER.decrypt(sealed, context)).isEmpty();
    assertThat(KEYS.decrypt(Arrays.copyOf(sealed, 1090), context)).isEmpty();
  }

  private static IDDocument.Builder published() {
    return DOCUMENT.fields().toBuilder().clearIDDocumentCID();
  }

  private static void assertRefused(IDDocument.Builder changed, String reason) {
    IpfsFile file = new IpfsFile(changed.build().toByteArray());
    assertThatThrownBy(() -> IdentityDocument.check(file.block(), file.cid()))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(reason);
  }
}
