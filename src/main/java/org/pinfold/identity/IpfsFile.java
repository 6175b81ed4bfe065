package org.pinfold.identity;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Optional;
import org.pinfold.identity.proto.DagNode;
import org.pinfold.identity.proto.UnixFsEntry;

/** A file as {@code ipfs add} stores it by default, if it fits one chunk: one DAG-PB block. */
final class IpfsFile {
  private static final int CHUNK_BYTES = 262_144;

  private final byte[] content;

  IpfsFile(byte[] content) {
    if (content.length == 0 || content.length > CHUNK_BYTES) {
      throw new IllegalArgumentException("A file of one block has 1 to 262144 bytes");
    }
    this.content = content.clone();
  }

  /** The file in a block, if adding that file would give this very CID. */
  static Optional<IpfsFile> inBlock(byte[] block, Cid cid) {
    try {
      ByteString content = UnixFsEntry.parseFrom(DagNode.parseFrom(block).getData()).getData();
      return Optional.of(new IpfsFile(content.toByteArray()))
          .filter(file -> file.cid().equals(cid));
    } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  byte[] content() {
    return content.clone();
  }

  byte[] block() {
    UnixFsEntry entry =
        UnixFsEntry.newBuilder()
            .setType(UnixFsEntry.Type.FILE)
            .setData(ByteString.copyFrom(content))
            .setFilesize(content.length)
            .build();
    return DagNode.newBuilder().setData(entry.toByteString()).build().toByteArray();
  }

  Cid cid() {
    return Cid.ofBlock(block());
  }
}
