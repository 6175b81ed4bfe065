package org.pinfold.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.StartupFailure;

/** What {@code PINFOLD_MASTER_KEY} holds: one key, or during a rotation a further one a line. */
public final class MasterKeys {
  private static final int MIN_LENGTH = 32;

  private final List<SealingKey> keys;

  private MasterKeys(List<SealingKey> keys) {
    this.keys = keys;
  }

  /** Reads the file anew, if the setting names one. */
  static MasterKeys read(Environment environment) {
    List<String> lines =
        environment
            .requiredSecret("PINFOLD_MASTER_KEY")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .distinct()
            .toList();
    if (lines.stream().anyMatch(line -> line.length() < MIN_LENGTH)) {
      throw new StartupFailure(
          "PINFOLD_MASTER_KEY must be at least 32 random characters; `openssl rand -base64 32` makes one.");
    }
    return new MasterKeys(
        lines.stream().map(line -> new SealingKey(line.getBytes(UTF_8))).toList());
  }

  /** The last one: a new database is made under it, and a rotation leads to it. */
  SealingKey newest() {
    return keys.get(keys.size() - 1);
  }

  Optional<byte[]> open(byte[] wrapped, String context) {
    return keys.stream().flatMap(key -> key.open(wrapped, context).stream()).findFirst();
  }

  List<String> fingerprints() {
    return keys.stream().map(MasterKeys::fingerprint).toList();
  }

  static String fingerprint(SealingKey key) {
    return HexFormat.of().formatHex(key.digest("fingerprint"), 0, 16);
  }
}
