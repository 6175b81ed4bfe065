package org.pinfold.handoff;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;

/**
 * The right to the result of a handoff that belongs to no authorization request. Whoever opened it
 * holds that right as a {@code webOTT}, which no phone ever sees.
 */
@Entity
@Table(name = "pickup")
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class HandoffResult {
  @Id private UUID id;
  private byte[] webOttHash;

  /** Sealed, since a signature names its M-Pin ID. */
  private byte @Nullable [] sealedSignature;

  private boolean collected;

  protected HandoffResult() {}

  HandoffResult(Handoff handoff, Bearer webOtt) {
    this.id = handoff.id();
    this.webOttHash = webOtt.hash();
  }

  UUID id() {
    return id;
  }

  void keep(String signature, Vault vault) {
    sealedSignature = vault.sealText(signature, "pickup/" + id);
  }

  Optional<String> signature(Vault vault) {
    return Optional.ofNullable(sealedSignature).map(bytes -> vault.openText(bytes, "pickup/" + id));
  }
}
