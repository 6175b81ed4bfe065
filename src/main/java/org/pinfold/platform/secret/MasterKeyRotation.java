package org.pinfold.platform.secret;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/** Moves the database to a new master key while every node runs. */
@Stateless
public class MasterKeyRotation {
  /** For sealed values outside the database: a phone's logout token lasts as long as a session. */
  private static final Duration OLD_KEYS_KEPT = Duration.ofHours(12);

  /**
   * How far a rotation is.
   *
   * @param keyVersion starts at 1, and grows with each rotation
   * @param nodesWithNewKey those that hold the key which a rotation would now lead to
   * @param nodesBehind those that still seal under an older data key
   * @param secretsToReseal stored values under an older data key
   */
  public record Progress(
      int keyVersion, int nodes, long nodesWithNewKey, long nodesBehind, long secretsToReseal) {}

  @Inject NodeKeys keys;
  @Inject DataKeys dataKeys;
  @Inject NodeKeyReports holders;
  @Inject SealedColumns columns;

  public void rotate() {
    dataKeys.lock();
    keys.refresh();
    MasterKeys masters = keys.masters();
    if (dataKeys.areWrappedUnder(masters.newest())) {
      throw new Refusal(
          ErrorCode.CONFLICT,
          "There is no new key. Add it as the last line of PINFOLD_MASTER_KEY_FILE, on every node.");
    }
    List<NodeKeyReport> nodes = holders.running();
    long lacking = nodes.size() - holding(masters.newest(), nodes);
    if (lacking > 0) {
      throw new Refusal(
          ErrorCode.CONFLICT,
          "The new key is missing on %d of %d nodes. Add the same line on each, and try again in a few seconds. A node that has stopped counts for half a minute more."
              .formatted(lacking, nodes.size()));
    }
    dataKeys.rotate(masters);
  }

  /** Not inside the transaction of {@link #rotate}: no node may seal under an uncommitted key. */
  public Progress progress() {
    keys.refresh();
    Keyring keyring = keys.keyring();
    SealingKey newest = keys.masters().newest();
    List<NodeKeyReport> nodes = holders.running();
    return new Progress(
        keyring.version(),
        nodes.size(),
        dataKeys.areWrappedUnder(newest) ? 0 : holding(newest, nodes),
        nodes.stream().filter(node -> node.keyVersion() < keyring.version()).count(),
        columns.countOlder(keyring));
  }

  /** Tells whether nothing needs the older data keys any more, and in time deletes them. */
  public boolean finish() {
    Keyring keyring = keys.keyring();
    boolean unused =
        holders.running().stream().allMatch(node -> node.keyVersion() >= keyring.version())
            && columns.countOlder(keyring) == 0;
    if (unused) {
      dataKeys.retireBefore(keyring.version(), OLD_KEYS_KEPT);
    }
    return unused;
  }

  private static long holding(SealingKey master, List<NodeKeyReport> nodes) {
    String fingerprint = MasterKeys.fingerprint(master);
    return nodes.stream().filter(node -> node.masterKeys().contains(fingerprint)).count();
  }
}
