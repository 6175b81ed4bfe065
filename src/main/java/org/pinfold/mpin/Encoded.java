package org.pinfold.mpin;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An immutable value in its wire encoding. Any of them may be a secret, and is treated as one. */
public abstract sealed class Encoded permits G1, G2, Scalar {
  private final byte[] bytes;

  Encoded(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  public final byte[] bytes() {
    return bytes.clone();
  }

  public final String hex() {
    return HexFormat.of().formatHex(bytes);
  }

  /** The bytes, for a library that would misread a value from the other curve. */
  final byte[] bytesOfLength(int length) {
    if (bytes.length != length) {
      throw new IllegalArgumentException(this + " does not belong to this curve");
    }
    return bytes();
  }

  final boolean isZeroFrom(int offset) {
    int bits = 0;
    for (int i = offset; i < bytes.length; i++) {
      bits |= bytes[i];
    }
    return bits == 0;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Encoded that
        && getClass() == that.getClass()
        && MessageDigest.isEqual(bytes, that.bytes);
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public final String toString() {
    return getClass().getSimpleName() + "[" + bytes.length + " bytes]";
  }
}
