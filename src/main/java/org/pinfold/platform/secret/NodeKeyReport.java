package org.pinfold.platform.secret;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The keys that one running node last said it holds. */
@Entity
@Table(name = "key_holder")
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class NodeKeyReport {
  static final String REPLACE =
      """
      insert into key_holder values (:id, :masters, :version, :expires)
      on conflict (id) do update set master_keys = :masters, key_version = :version, expires_at = :expires""";

  @Id private UUID id;
  private String masterKeys;
  private int keyVersion;
  private Instant expiresAt;

  protected NodeKeyReport() {}

  /** Their fingerprints. */
  List<String> masterKeys() {
    return List.of(masterKeys.split(" "));
  }

  int keyVersion() {
    return keyVersion;
  }
}
