package org.pinfold.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.pinfold.mpin.Sha256;

/**
 * The data keys, unwrapped. A sealed value is two bytes of key version, a hash of its place, and
 * AES-256-GCM bound to that hash. Since it carries the hash, it can be sealed again under a newer
 * key by one who does not know where it belongs.
 */
public final class Keyring {
  /** This key makes digests and seals nothing. It never changes, since digests cannot be redone. */
  static final int DIGEST_VERSION = 0;

  static final int LAST_VERSION = Character.MAX_VALUE;

  private static final int CONTEXT_HASH_BYTES = 16;
  private static final int HEADER_BYTES = Character.BYTES + CONTEXT_HASH_BYTES;

  private final SealingKey digestKey;
  private final NavigableMap<Integer, SealingKey> sealingKeys = new TreeMap<>();

  Keyring(Map<Integer, byte[]> secrets) {
    secrets.forEach((version, secret) -> sealingKeys.put(version, new SealingKey(secret)));
    digestKey = requireNonNull(sealingKeys.remove(DIGEST_VERSION));
  }

  /** The version that seals. */
  int version() {
    return sealingKeys.lastKey();
  }

  boolean hasOlderKeys() {
    return sealingKeys.size() > 1;
  }

  /** How every value starts that is sealed under the newest key. */
  byte[] prefix() {
    return ByteBuffer.allocate(Character.BYTES).putChar((char) version()).array();
  }

  boolean isOlderThan(byte[] sealed) {
    return sealed.length >= HEADER_BYTES && versionOf(sealed) > version();
  }

  byte[] seal(byte[] plain, String context) {
    return sealWith(plain, hash(context));
  }

  Optional<byte[]> open(byte[] sealed, String context) {
    return openWithoutContext(sealed)
        .filter(plain -> Arrays.equals(contextHashOf(sealed), hash(context)));
  }

  /** The same secret with the same context, under the newest key. */
  Optional<byte[]> reseal(byte[] sealed) {
    return openWithoutContext(sealed).map(plain -> sealWith(plain, contextHashOf(sealed)));
  }

  byte[] digest(String text) {
    return digestKey.digest(text);
  }

  private byte[] sealWith(byte[] plain, byte[] context) {
    byte[] body = sealingKeys.lastEntry().getValue().seal(plain, HexFormat.of().formatHex(context));
    return ByteBuffer.allocate(HEADER_BYTES + body.length)
        .put(prefix())
        .put(context)
        .put(body)
        .array();
  }

  private Optional<byte[]> openWithoutContext(byte[] sealed) {
    SealingKey key = sealed.length < HEADER_BYTES ? null : sealingKeys.get(versionOf(sealed));
    return key == null
        ? Optional.empty()
        : key.open(
            Arrays.copyOfRange(sealed, HEADER_BYTES, sealed.length),
            HexFormat.of().formatHex(contextHashOf(sealed)));
  }

  private static int versionOf(byte[] sealed) {
    return ByteBuffer.wrap(sealed).getChar();
  }

  private static byte[] contextHashOf(byte[] sealed) {
    return Arrays.copyOfRange(sealed, Character.BYTES, HEADER_BYTES);
  }

  private static byte[] hash(String context) {
    return Arrays.copyOf(Sha256.of(context.getBytes(UTF_8)), CONTEXT_HASH_BYTES);
  }
}
