package org.pinfold.identity;

import static java.util.Objects.requireNonNull;

import jakarta.json.JsonObject;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Vault;

/** A document that this node holds, with its secrets if it was made here. */
@Entity
@Table(name = "identity_document")
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class StoredIdentity {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String cid;
  private byte[] file;
  private byte @Nullable [] sealed;
  private boolean isNode;
  private @Nullable Long holder;
  private @Nullable String pinnedAt;

  protected StoredIdentity() {}

  StoredIdentity(
      IdentityDocument document,
      JsonObject secrets,
      boolean isNode,
      @Nullable Long holder,
      Vault vault) {
    this.cid = document.cid().toString();
    this.file = document.file().content();
    this.sealed = vault.sealText(secrets.toString(), "identity_document/" + cid);
    this.isNode = isNode;
    this.holder = holder;
  }

  /** Its place in the list. */
  public long id() {
    return id;
  }

  public IdentityDocument document() {
    return IdentityDocument.trusted(file);
  }

  IdentityKeys keys(Vault vault) {
    return IdentityKeys.ofRecord(
        Fields.parse(vault.openText(requireNonNull(sealed), "identity_document/" + cid)));
  }
}
