package org.pinfold.identity;

import static org.bouncycastle.util.Arrays.concatenate;

import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pinfold.mpin.Sha256;
import org.pinfold.platform.Refusal;

/**
 * An IPFS content identifier. Both versions of one block's CID are equal; {@link #toString} gives
 * version 0 ({@code Qm…}) wherever there is one.
 */
public final class Cid {
  private static final int MAX_LENGTH = 200;
  private static final byte VERSION_1 = 1;
  private static final byte DAG_PB = 0x70;
  private static final byte SHA2_256 = 0x12;
  private static final byte DIGEST_BYTES = 32;
  private static final byte[] HAS_VERSION_0 = {VERSION_1, DAG_PB, SHA2_256, DIGEST_BYTES};

  /** In version 1: version, codec, hash function, length and digest. */
  private final byte[] bytes;

  private Cid(byte[] bytes) {
    this.bytes = bytes;
  }

  static Cid ofBlock(byte[] dagPb) {
    return new Cid(concatenate(HAS_VERSION_0, Sha256.of(dagPb)));
  }

  /** Also takes the {@code ipfs://} and {@code /ipfs/} forms that people copy. */
  public static Cid parse(String typed) {
    String text = typed.strip().replaceFirst("^(ipfs://|/ipfs/)", "");
    try {
      if (!text.isEmpty() && text.length() <= MAX_LENGTH) {
        byte[] bytes =
            text.startsWith("Qm")
                ? concatenate(new byte[] {VERSION_1, DAG_PB}, Multibase.decode("z" + text))
                : Multibase.decode(text);
        if (isWellFormed(bytes)) {
          return new Cid(bytes);
        }
      }
    } catch (IllegalArgumentException | IOException e) {
      throw malformed();
    }
    throw malformed();
  }

  private static boolean isWellFormed(byte[] bytes) throws IOException {
    CodedInputStream varints = CodedInputStream.newInstance(bytes);
    boolean knownVersion = varints.readRawVarint64() == VERSION_1;
    varints.readRawVarint64();
    varints.readRawVarint64();
    long digestLength = varints.readRawVarint64();
    return knownVersion && digestLength == bytes.length - varints.getTotalBytesRead();
  }

  private static Refusal malformed() {
    return Refusal.ofField("cid", "must be an IPFS CID, such as Qm… or bafy…");
  }

  /** The binary form in version 1. */
  byte[] bytes() {
    return bytes.clone();
  }

  /** The binary form in version 0, which is the multihash alone. */
  byte[] multihash() {
    return Arrays.copyOfRange(bytes, 2, bytes.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cid that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return Arrays.equals(HAS_VERSION_0, Arrays.copyOf(bytes, HAS_VERSION_0.length))
        ? Multibase.base58(multihash())
        : "z" + Multibase.base58(bytes);
  }
}
