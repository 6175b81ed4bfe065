package org.pinfold.identity;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.util.HexFormat;
import org.bouncycastle.crypto.bls.BLS12_381BasicScheme;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;
import org.bouncycastle.crypto.params.MLKEMParameters;
import org.bouncycastle.crypto.params.MLKEMPublicKeyParameters;
import org.pinfold.identity.proto.IDDocument;

/** An identity's public keys, made here or checked against their CID and signature. */
public final class IdentityDocument {
  private static final HexFormat HEX = HexFormat.of();

  private final IDDocument published;
  private final Cid cid;

  IdentityDocument(IDDocument published) {
    this.published = published;
    this.cid = new IpfsFile(published.toByteArray()).cid();
  }

  /** Reads what this node stored. */
  static IdentityDocument trusted(byte[] file) {
    try {
      return new IdentityDocument(IDDocument.parseFrom(file));
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("A stored identity document is damaged", e);
    }
  }

  /** Reads a block from elsewhere, or says why it is not to be believed. */
  static IdentityDocument check(byte[] block, Cid cid) throws IOException {
    IpfsFile file =
        IpfsFile.inBlock(block, cid)
            .orElseThrow(() -> new IOException("its bytes do not match the CID"));
    try {
      IDDocument fields = IDDocument.parseFrom(file.content());
      IdentityDocument document = new IdentityDocument(fields);
      // Other encodings of the same fields would give one signature several CIDs.
      if (!document.cid.equals(cid)
          || !fields.getIDDocumentCID().isEmpty()
          || !fields.getUnknownFields().asMap().isEmpty()) {
        throw new IOException("it is not an identity document in canonical form");
      }
      if (!fields.getKemAlgorithm().equals(Kem.ALGORITHM)) {
        throw new IOException("its key is not for " + Kem.ALGORITHM);
      }
      document.kemKey();
      if (!document.signed(
          fields.toBuilder().clearBlsSignature().build().toByteArray(),
          HEX.parseHex(fields.getBlsSignature()))) {
        throw new IOException("its signature does not hold");
      }
      return document;
    } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
      throw new IOException("it is not an identity document", e);
    }
  }

  public Cid cid() {
    return cid;
  }

  /** The document as it is read: with its CID filled in. */
  public IDDocument fields() {
    return published.toBuilder().setIDDocumentCID(cid.toString()).build();
  }

  /** Whether this identity's BLS key made the signature. */
  public boolean signed(byte[] message, byte[] signature) {
    try {
      return BLS12_381BasicScheme.verify(
          BLS12_381Serialization.decompressG1(
              HEX.parseHex(published.getBlsPublicKey()), BLS12_381G1.createCurve()),
          message,
          BLS12_381Serialization.decompressG2(signature));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Encrypts for this identity alone. */
  public byte[] encrypt(byte[] plain, byte[] context) {
    return Kem.encrypt(kemKey(), plain, context);
  }

  IpfsFile file() {
    return new IpfsFile(published.toByteArray());
  }

  private MLKEMPublicKeyParameters kemKey() {
    return new MLKEMPublicKeyParameters(
        MLKEMParameters.ml_kem_768, HEX.parseHex(published.getSikePublicKey()));
  }
}
