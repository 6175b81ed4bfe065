package org.pinfold.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.pinfold.fuzz.FuzzTarget;
import org.pinfold.platform.Refusal;

/** A CID that is accepted prints as one that means the same. */
public final class CidFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    Cid cid = Cid.ofBlock(new byte[0]);
    return FuzzTarget.texts(
        cid.toString(),
        "ipfs://" + cid,
        "z" + Multibase.base58(cid.bytes()),
        "f" + HexFormat.of().formatHex(cid.bytes()),
        "bafkqaaa");
  }

  @Override
  public boolean accepts(byte[] input) {
    Cid cid;
    try {
      cid = Cid.parse(new String(input, UTF_8));
    } catch (Refusal refused) {
      return false;
    }
    assertThat(Cid.parse(cid.toString())).isEqualTo(cid);
    assertThat(cid.toString()).matches("[0-9A-Za-z]+");
    return true;
  }
}
