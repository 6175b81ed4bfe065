package org.pinfold.identity;

import static org.bouncycastle.util.Arrays.concatenate;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;

/** Writes a CARv1 archive of at most one block, which is its root. */
final class Car {
  // The header is DAG-CBOR: {"roots": [tag 42 around the bytes 00 ‖ CID], "version": 1}.
  private static final byte[] BEFORE_ROOT = HexFormat.of().parseHex("a265726f6f747381d82a");
  private static final byte[] AFTER_ROOT = HexFormat.of().parseHex("6776657273696f6e01");

  private Car() {}

  static byte[] of(byte[] cid, byte[] block) {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    section(archive, BEFORE_ROOT, byteStringHead(cid.length + 1), new byte[1], cid, AFTER_ROOT);
    // Only the probe's block is empty. A gateway must leave out the block of such an identity CID.
    if (block.length > 0) {
      section(archive, cid, block);
    }
    return archive.toByteArray();
  }

  /** RFC 8949 §3.1, major type 2, for up to 255 bytes. */
  private static byte[] byteStringHead(int length) {
    return length < 24 ? new byte[] {(byte) (0x40 | length)} : new byte[] {0x58, (byte) length};
  }

  /** A section is a varint length and that many bytes, just as protobuf writes a byte string. */
  private static void section(ByteArrayOutputStream archive, byte[]... parts) {
    try {
      CodedOutputStream out = CodedOutputStream.newInstance(archive);
      out.writeByteArrayNoTag(concatenate(parts));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
